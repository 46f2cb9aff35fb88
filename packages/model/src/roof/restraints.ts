import type { Point } from "@kingpost/sections";
import { lengthOf } from "./layout";

export const DEFAULT_RESTRAINT_SPACING = 5;

/**
 * The points of a chord that are held sideways: its ends, and from each end inwards the furthest node within the
 * spacing. Only a member that is itself longer than the spacing goes unheld for more.
 */
export function restrainedPoints(chord: Point[], spacing: number): Point[] {
  const last = chord.length - 1;
  const fits = (from: number, to: number): boolean => lengthOf(chord.slice(from, to + 1)) <= spacing + 0.0005;
  const held = new Set([0, last]);
  for (let reached = 0; last - 2 * reached > 1 && !fits(reached, last - reached);) {
    let next = reached + 1;
    while (2 * (next + 1) <= last && fits(reached, next + 1)) next++;
    held.add(next).add(last - next);
    reached = next;
  }
  return chord.filter((_, index) => held.has(index));
}

/** The length of chord between the restraints on either side of x. */
export function unrestrainedLength(chord: Point[], held: Point[], x: number): number {
  const left = held.findLast((place) => place.x <= x) ?? chord[0];
  const right = held.find((place) => place.x > x) ?? left;
  return lengthOf(chord.slice(chord.indexOf(left), chord.indexOf(right) + 1));
}
