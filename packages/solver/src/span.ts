import type { AtEnds } from "@kingpost/model";
import type { MemberForces, Station } from "./results";

export interface PointLoad {
  at: number;
  along: number;
  across: number;
  m: number;
}

/** The loads on one member in its own axes: along from → to, across to the left of that, moments anticlockwise. */
export interface SpanLoads {
  along: number;
  across: number;
  points: PointLoad[];
  /** What the joints put on its ends besides their stiffness: its share of an eccentric joint's moment. */
  endMoments: [number, number];
}

/** Forces and moments smaller than these are round-off. */
export interface Noise {
  force: number;
  moment: number;
}

export function noSpanLoads(): SpanLoads {
  return { along: 0, across: 0, points: [], endMoments: [0, 0] };
}

export function addSpanLoads(sum: SpanLoads, loads: SpanLoads, factor: number): void {
  sum.along += factor * loads.along;
  sum.across += factor * loads.across;
  for (const { at, along, across, m } of loads.points) {
    sum.points.push({ at, along: factor * along, across: factor * across, m: factor * m });
  }
  sum.endMoments[0] += factor * loads.endMoments[0];
  sum.endMoments[1] += factor * loads.endMoments[1];
}

export interface SimpleSpan {
  /** What the loads put on the two nodes. Sharing `along` by the lever rule leaves the member's length unchanged. */
  along: AtEnds<number>;
  across: AtEnds<number>;
  /** EI times the end rotations. */
  turns: AtEnds<number>;
}

/** The member as a simply supported beam. */
export function simpleSpan(loads: SpanLoads, L: number): SimpleSpan {
  const [m0, m1] = loads.endMoments;
  const along: [number, number] = [(loads.along * L) / 2, (loads.along * L) / 2];
  const across: [number, number] = [(loads.across * L) / 2 - (m0 + m1) / L, (loads.across * L) / 2 + (m0 + m1) / L];
  const uniformTurn = (loads.across * L ** 3) / 24;
  const turns: [number, number] = [uniformTurn + ((2 * m0 - m1) * L) / 6, -uniformTurn + ((2 * m1 - m0) * L) / 6];
  for (const point of loads.points) {
    const [a, b] = [point.at, L - point.at];
    along[0] += (point.along * b) / L;
    along[1] += (point.along * a) / L;
    across[0] += (point.across * b - point.m) / L;
    across[1] += (point.across * a + point.m) / L;
    turns[0] += (point.across * a * b * (L + b) + point.m * (3 * b * b - L * L)) / (6 * L);
    turns[1] += (-point.across * a * b * (L + a) + point.m * (3 * a * a - L * L)) / (6 * L);
  }
  return { along, across, turns };
}

/** The simply supported beam's moment `at` mm along it; a couple at that very point counts as still to come. */
export function simpleMoment(loads: SpanLoads, L: number, at: number): number {
  let moment = (-loads.across * at * (L - at)) / 2 + (loads.endMoments[1] * at - loads.endMoments[0] * (L - at)) / L;
  for (const { at: a, across, m } of loads.points) {
    moment += at <= a ? ((m - across * (L - a)) * at) / L : (-(m + across * a) * (L - at)) / L;
  }
  return moment;
}

export function cleaned(value: number, noise: number): number {
  return Math.abs(value) > noise ? value : 0;
}

function cleanStation({ at, axial, shear, moment }: Station, noise: Noise): Station {
  return {
    at,
    axial: cleaned(axial, noise.force),
    shear: cleaned(shear, noise.force),
    moment: cleaned(moment, noise.moment),
  };
}

function loadedStations(loads: SpanLoads, length: number, first: Station, noise: Noise): Station[] {
  const stations = [first];
  let last = first;
  const stepTo = (at: number): void => {
    const run = at - last.at;
    const shear = last.shear + loads.across * run;
    last = { at, axial: last.axial - loads.along * run, shear, moment: last.moment + ((last.shear + shear) / 2) * run };
    stations.push(last);
  };
  const walkTo = (at: number): void => {
    const shear = last.shear + loads.across * (at - last.at);
    if (cleaned(last.shear, noise.force) * cleaned(shear, noise.force) < 0) stepTo(last.at - last.shear / loads.across);
    if (at > last.at) stepTo(at);
  };
  const points = loads.points.toSorted((a, b) => a.at - b.at);
  points.forEach(({ at, along, across, m }, index) => {
    walkTo(at);
    // Loads at one point act together, so nothing between them is a force in the member.
    if (points[index - 1]?.at === at) stations.pop();
    last = { at, axial: last.axial - along, shear: last.shear + across, moment: last.moment - m };
    stations.push(last);
  });
  walkTo(length);
  return stations;
}

/** The forces at `at` mm along a member; at a point load, those just before it, or just after it if `side` says so. */
export function forcesAt({ stations }: MemberForces, at: number, side: "before" | "after" = "before"): Station {
  const index = stations.findIndex((station) => (side === "before" ? station.at >= at : station.at > at));
  if (index <= 0) return { ...stations[index === 0 ? 0 : stations.length - 1] };
  const [left, right] = [stations[index - 1], stations[index]];
  if (at === right.at) return { ...right };
  const share = (at - left.at) / (right.at - left.at);
  const shear = left.shear + share * (right.shear - left.shear);
  const moment = left.moment + ((left.shear + shear) / 2) * (at - left.at);
  return { at, axial: left.axial + share * (right.axial - left.axial), shear, moment };
}

/** From a member's mean axial force, the anticlockwise moments that its nodes put on its ends, and its loads. */
export function memberForces(
  length: number,
  meanAxial: number,
  endMoments: AtEnds<number>,
  loads: SpanLoads | undefined,
  noise: Noise,
): MemberForces {
  const shear = (endMoments[0] + endMoments[1]) / length;
  if (!loads) {
    const axial = cleaned(meanAxial, noise.force);
    const first = cleanStation({ at: 0, axial, shear, moment: -endMoments[0] }, noise);
    return { axial, stations: [first, cleanStation({ at: length, axial, shear, moment: endMoments[1] }, noise)] };
  }
  const { along, across } = simpleSpan(loads, length);
  const moment = -endMoments[0] - loads.endMoments[0];
  const stations = loadedStations(
    loads,
    length,
    { at: 0, axial: meanAxial + along[0], shear: shear - across[0], moment },
    noise,
  );
  // Taken from the end itself, not from the walk, so that a pin has no moment at all.
  stations[stations.length - 1].moment = endMoments[1] + loads.endMoments[1];
  const forces = { axial: 0, stations: stations.map((station) => cleanStation(station, noise)) };
  const [before, after] = [forcesAt(forces, length / 2), forcesAt(forces, length / 2, "after")];
  forces.axial = cleaned((before.axial + after.axial) / 2, noise.force);
  return forces;
}
