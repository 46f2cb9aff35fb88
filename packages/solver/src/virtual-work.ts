import type { MemberForces, Response } from "./results";
import { forcesAt } from "./span";

/** A member adds axial/(EA) + bending/(EI) to a displacement. */
export interface VirtualWork {
  /** ∫N·n dx. */
  axial: number;
  /** ∫M·m dx. */
  bending: number;
}

function memberWork(real: MemberForces, virtual: MemberForces): VirtualWork {
  const work = { axial: 0, bending: 0 };
  for (let i = 1; i < real.stations.length; i++) {
    const [left, right] = [real.stations[i - 1], real.stations[i]];
    const middle = forcesAt(real, (left.at + right.at) / 2);
    // Simpson's rule is exact here: M is at most a parabola between stations, and m is straight.
    for (const cut of [left, middle, right]) {
      const weight = ((cut === middle ? 4 : 1) * (right.at - left.at)) / 6;
      const unit = forcesAt(virtual, cut.at);
      work.axial += weight * cut.axial * unit.axial;
      work.bending += weight * cut.moment * unit.moment;
    }
  }
  return work;
}

/** Each member's part in a displacement under `real`, given the response to a unit load at that node. */
export function virtualWork(real: Response, unitLoad: Response): VirtualWork[] {
  return real.members.map((forces, member) => memberWork(forces, unitLoad.members[member]));
}
