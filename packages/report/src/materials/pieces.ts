import type { Assessment, EndAssessment } from "@kingpost/core-checks";
import { massOf, type Section } from "@kingpost/sections";
import { groupBy, sumOf } from "../collections";
import { along } from "../drawings/plane";

/** Members in a line that are cut as one length, in order along it. */
export interface Run {
  members: number[];
  /** One more than the members. */
  nodes: number[];
}

/** Lengths that are cut and drilled alike, or as mirror images. */
export interface Piece {
  mark: string;
  section: Section;
  /** Whole mm, between the cut ends. */
  length: number;
  /** False where an end has no designed connection: the length then reaches that node. */
  detailed: boolean;
  runs: Run[];
  /** Single angles (or bars of another section) in one truss. */
  count: number;
  /** Of one of them, in kg. */
  mass: number;
  fails: boolean;
}

/** For each member end (2 × member + end) where a chord runs through, the end that carries on from it. */
function continuations({ joints }: Assessment): Map<number, number> {
  const next = new Map<number, number>();
  for (const joint of joints) {
    const through = joint.members.filter((arm) => arm.through);
    for (const arm of through) {
      const opposite = through.find((other) => along(other.direction, arm.direction) < -0.99);
      if (opposite) next.set(2 * arm.member + arm.end, 2 * opposite.member + opposite.end);
    }
  }
  return next;
}

function runsOf(assessment: Assessment): Run[] {
  const { members } = assessment.design;
  const next = continuations(assessment);
  const nodeAt = (end: number): number => members[end >> 1][end & 1 ? "to" : "from"];
  const taken = new Set<number>();
  const runs: Run[] = [];
  for (let first = 0; first < 2 * members.length; first++) {
    if (next.has(first) || taken.has(first >> 1)) continue;
    const run: Run = { members: [], nodes: [nodeAt(first)] };
    for (let end: number | undefined = first; end !== undefined; end = next.get(end ^ 1)) {
      taken.add(end >> 1);
      run.members.push(end >> 1);
      run.nodes.push(nodeAt(end ^ 1));
    }
    runs.push(run);
  }
  return runs;
}

/** The connection at each node of a run. */
function endsOf({ design, members }: Assessment, run: Run): (EndAssessment | undefined)[] {
  return run.nodes.map((node, place) => {
    const member = run.members[Math.max(0, place - 1)];
    return members[member].ends[design.members[member].from === node ? 0 : 1];
  });
}

/** What the shop would do to a run, the same from either end. */
function workOn(assessment: Assessment, run: Run): string {
  const work = endsOf(assessment, run).flatMap((end, place) => {
    const connection = JSON.stringify([end?.connection, Math.round(end?.setback ?? 0)]);
    if (place === 0) return [connection];
    const { length, packs } = assessment.members[run.members[place - 1]];
    return [`${Math.round(length)}/${packs?.count}`, connection];
  });
  return [work.join(), work.toReversed().join()].sort()[0];
}

export function piecesOf(assessment: Assessment): Piece[] {
  const { members, design } = assessment;
  const alike = groupBy(runsOf(assessment), (run) => members[run.members[0]].section.name + workOn(assessment, run));
  return alike.map((runs, index) => {
    const [run] = runs;
    const { section } = members[run.members[0]];
    const ends = endsOf(assessment, run);
    const cutEnds = [ends[0], ends.at(-1)];
    const between = sumOf(run.members, (member) => members[member].length) - sumOf(cutEnds, (end) => end?.setback ?? 0);
    const length = Math.max(0, Math.round(between));
    const angles = section.kind === "angle" ? section.count : 1;
    return {
      mark: `P${index + 1}`,
      section,
      length,
      detailed: cutEnds.every(Boolean),
      runs,
      count: angles * runs.length,
      mass: massOf(section, length, design.steel.density) / angles,
      fails: runs.some((each) => each.members.some((member) => members[member].status === "fail")),
    };
  });
}
