import type { Response, Station } from "./results";
import { forcesAt } from "./span";

/** The forces that act together at one cut under one combination. */
export interface Extreme extends Station {
  combination: string;
}

/** Greatest and least are signed: `leastAxial` is the worst compression, or else the smallest tension. */
export interface Envelope {
  greatestAxial: Extreme;
  leastAxial: Extreme;
  greatestMoment: Extreme;
  leastMoment: Extreme;
}

function envelopeOf(cuts: Extreme[]): Envelope | undefined {
  if (cuts.length === 0) return undefined;
  // Of cuts that tie, the one with the larger companion force is the worse.
  const extreme = (force: "axial" | "moment", sign: number): Extreme => {
    const companion = force === "axial" ? "moment" : "axial";
    return cuts.reduce((worst, cut) => {
      const lead = sign * (cut[force] - worst[force]) || Math.abs(cut[companion]) - Math.abs(worst[companion]);
      return lead > 0 ? cut : worst;
    });
  };
  return {
    greatestAxial: extreme("axial", 1),
    leastAxial: extreme("axial", -1),
    greatestMoment: extreme("moment", 1),
    leastMoment: extreme("moment", -1),
  };
}

/** The extremes anywhere along a member over these responses; `undefined` if there are none. */
export function memberEnvelope(responses: readonly Response[], member: number): Envelope | undefined {
  return envelopeOf(
    responses.flatMap(({ id, members }) => members[member].stations.map((cut) => ({ ...cut, combination: id }))),
  );
}

/** The extremes at one cut, `at` mm along a member; `side` is as for `forcesAt`. */
export function envelopeAt(
  responses: readonly Response[],
  member: number,
  at: number,
  side?: "before" | "after",
): Envelope | undefined {
  return envelopeOf(responses.map(({ id, members }) => ({ ...forcesAt(members[member], at, side), combination: id })));
}
