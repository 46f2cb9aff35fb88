import type { Design } from "@kingpost/model";
import type { Section } from "@kingpost/sections";
import type { MemberForces, Response, Station } from "./results";
import { forcesAt } from "./span";
import { axisOf } from "./structure";

function subdivided(forces: MemberForces, divisions: number, curved: (a: Station, b: Station) => boolean): Station[] {
  const { stations } = forces;
  const length = stations[stations.length - 1].at;
  return stations.flatMap((right, index) => {
    const left = stations[index - 1];
    if (!left || !curved(left, right)) return [right];
    const pieces = Math.max(1, Math.ceil((divisions * (right.at - left.at)) / length));
    const step = (right.at - left.at) / pieces;
    return [...Array.from({ length: pieces - 1 }, (_, i) => forcesAt(forces, left.at + (i + 1) * step)), right];
  });
}

/** The stations, with enough points between them that straight lines draw N, V and M well. */
export function diagramPoints(forces: MemberForces, divisions = 16): Station[] {
  return subdivided(forces, divisions, (left, right) => left.shear !== right.shear);
}

/** A point of a member, where it is and how far it moves, in mm along the global axes. */
export interface DeflectedPoint {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** For each member, points along its deflected line. A member without Iy stays straight. */
export function deflectedShape(
  design: Design,
  response: Response,
  sections: readonly Section[] = design.members.map(({ section }) => section),
  divisions = 16,
): DeflectedPoint[][] {
  return design.members.map((member, index) => {
    const { length, cos, sin } = axisOf(design, member);
    const flexibility = 1 / (design.steel.E * (sections[index].Iy ?? Infinity));
    const bent = (left: Station, right: Station): boolean => left.moment !== 0 || right.moment !== 0;
    const cuts = subdivided(response.members[index], divisions, bent);

    // The curvature M/EI integrated twice, exactly, from the tangent at the start.
    const offsets = [0];
    let slope = 0;
    for (let i = 1; i < cuts.length; i++) {
      const { at, moment, shear } = cuts[i - 1];
      const run = cuts[i].at - at;
      const bend = moment / 2 + (run * (3 * shear + cuts[i].shear)) / 24;
      offsets.push(offsets[i - 1] + slope * run + flexibility * run ** 2 * bend);
      slope += flexibility * run * (moment + (run * (2 * shear + cuts[i].shear)) / 6);
    }

    const origin = design.nodes[member.from];
    const [start, end] = [response.displacements[member.from], response.displacements[member.to]];
    return cuts.map(({ at }, i) => {
      const share = at / length;
      const across = offsets[i] - share * offsets[cuts.length - 1];
      return {
        x: origin.x + at * cos,
        y: origin.y + at * sin,
        dx: start.x + share * (end.x - start.x) - across * sin,
        dy: start.y + share * (end.y - start.y) + across * cos,
      };
    });
  });
}
