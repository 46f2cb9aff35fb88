import type { Assessment, JointMember } from "@kingpost/core-checks";
import type { Design } from "@kingpost/model";
import type { Point } from "@kingpost/sections";
import { groupBy } from "../collections";
import { fixed } from "../figures";
import type { JointType } from "../materials/joint-types";
import type { Piece } from "../materials/pieces";
import type { Drawing } from "./drawing";
import { along, between, distance, heading, leftOf, moved } from "./plane";
import { Sketch } from "./sketch";
import {
  dimensionTruss,
  drawSkeleton,
  drawSupports,
  endsOf,
  labelMember,
  labelNodes,
  MOST_LABELLED,
  shortName,
} from "./truss";

/** The analysis model: nodes and members by their ids, with dimensions. Failing members are red. */
export function drawModel({ design, members }: Assessment, scale: number): Drawing {
  const sketch = new Sketch(scale);
  const fails = (member: number): boolean => members[member].status === "fail";
  drawSkeleton(sketch, design, (member) => (fails(member) ? "FAILS" : "MEMBERS"));
  dimensionTruss(sketch, design);
  if (members.length > MOST_LABELLED) return sketch.finish();
  labelNodes(sketch, design, (node) => shortName(design.nodes[node].id));
  design.members.forEach((member, index) => {
    labelMember(sketch, fails(index) ? "FAILS" : "MARKS", endsOf(design, member), shortName(member.id));
  });
  return sketch.finish();
}

/** Draws the angles between their cut ends; gives how far each member's edges lie from its centre line. */
function drawSteel(sketch: Sketch, { design, joints }: Assessment, holes: boolean): number[] {
  const arms = joints.flatMap(({ node, members }) => members.map((arm) => ({ ...arm, node: design.nodes[node] })));
  const reach = design.members.map(() => 0);
  for (const { node, gusset } of joints) {
    const inPlace = (point: Point): Point => moved(design.nodes[node], point);
    if (gusset) sketch.line("GUSSETS", gusset.outline.map(inPlace), true);
  }
  for (const both of groupBy<JointMember & { node: Point }>(arms, ({ member }) => String(member))) {
    const { member } = both[0];
    const [from, to] = endsOf(design, design.members[member]);
    const across = leftOf(heading(from, to));
    const edges = both.map(({ legs, node, through, holes: centres, holeDiameter }) => {
      const cuts = legs.map(([heel, toe]) => [moved(node, heel), moved(node, toe)]);
      if (!through) for (const cut of cuts) sketch.line("MEMBERS", cut);
      if (holes) for (const centre of centres) sketch.circle("HOLES", moved(node, centre), holeDiameter / 2);
      return cuts.flat().sort((first, second) => along(first, across) - along(second, across));
    });
    edges[0].forEach((corner, index) => {
      const offset = along(moved(corner, from, -1), across);
      const farEnd = edges[1]?.[index] ?? moved(both[0].end === 0 ? to : from, across, offset);
      sketch.line("MEMBERS", [corner, farEnd]);
      reach[member] = Math.max(reach[member], Math.abs(offset));
    });
  }
  return reach;
}

/** Writes beside a short or crowded member on a leader, wherever there is room near it. */
function callOut(sketch: Sketch, middle: Point, text: string, layer: "MARKS" | "FAILS"): void {
  const spot = sketch.around(middle, text, [1.5, 3, 5, 7, 9, 12]).find((each) => sketch.isFree(text, each));
  if (!spot) return;
  const way = heading(spot.at, middle);
  const toEdge = Math.min(
    (sketch.widthOf(text) / 2 + sketch.paper(0.4)) / Math.abs(way.x),
    sketch.paper(1.5) / Math.abs(way.y),
  );
  sketch.text(layer, text, spot);
  sketch.line("MARKS", [moved(spot.at, way, toEdge), middle]);
}

export interface Marking {
  pieces: Piece[];
  jointTypes: JointType[];
}

/** The mark of the piece that each member is part of. */
export function memberMarks({ members }: Design, pieces: readonly Piece[]): string[] {
  const marks = members.map(() => "");
  for (const { mark, runs } of pieces) for (const member of runs.flatMap((run) => run.members)) marks[member] = mark;
  return marks;
}

/** The truss as it is built: angles and gussets to scale, piece and joint marks, sections, and lengths between nodes. */
export function drawElevation(assessment: Assessment, { pieces, jointTypes }: Marking, scale: number): Drawing {
  const { design, members } = assessment;
  const sketch = new Sketch(scale);
  // Smaller than this, holes and centre lines only blur the angles.
  const fine = scale <= 50;
  const reach = drawSteel(sketch, assessment, fine);
  const lines = design.members.map((member) => endsOf(design, member));
  lines.forEach((line, index) => {
    if (members[index].status === "fail") sketch.line("FAILS", line);
    if (reach[index] === 0) sketch.line("MEMBERS", line);
    if (fine) sketch.line("CENTRE-LINES", line);
  });
  drawSupports(sketch, design);
  dimensionTruss(sketch, design);

  const jointMarks = new Map(jointTypes.flatMap(({ mark, joints }) => joints.map(({ node }) => [node, mark])));
  labelNodes(sketch, design, (node) => jointMarks.get(node));
  const marks = memberMarks(design, pieces);
  const beside = (member: number, text: string, layer: "MARKS" | "FAILS" | "DIMENSIONS", sides: number[]): boolean =>
    sketch.place(layer, text, sketch.beside(...lines[member], text, sides, reach[member]));
  members.forEach(({ section, status }, member) => {
    const layer = status === "fail" ? "FAILS" : "MARKS";
    const texts = [`${marks[member]} ${shortName(section.name)}`, marks[member]];
    if (texts.some((text) => beside(member, text, layer, [1, -1]))) return;
    callOut(sketch, between(...lines[member]), marks[member], layer);
  });
  lines.forEach((line, member) => beside(member, fixed(distance(...line), 0), "DIMENSIONS", [-1, 1]));
  return sketch.finish();
}
