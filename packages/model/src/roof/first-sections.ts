import { findAngle } from "@kingpost/sections";
import type { Role } from "../schema/member";
import { M } from "../units";

/** Equal angles that both codes' ranges hold and that take the default bolt; each is a tenth of its leg thick. */
const LEGS = [60, 70, 80, 90, 100, 120, 150, 200];
const SLENDERNESS = 170;
/** The least radius of gyration of a pair, as a share of its leg. */
const PAIR_RADIUS = 0.3;

/** A plausible section to draw and analyse with until one is chosen. Lengths are in m. */
export function firstSection(role: Role, span: number, longest: number): string {
  const radius = (longest * M) / SLENDERNESS;
  const single = LEGS.slice(0, 4).find((leg) => (findAngle(leg, leg, leg / 10)?.iv ?? 0) >= radius);
  if (role !== "chord" && single) return `L${single}x${single}x${single / 10}`;
  const least = Math.max(radius / PAIR_RADIUS, role === "chord" ? 25 + 3.2 * span : 0);
  const leg = LEGS.find((size) => size >= least) ?? 200;
  return `2L${leg}x${leg}x${leg / 10}`;
}
