import type { Assessment } from "@kingpost/core-checks";
import { shortList, type Language } from "@kingpost/model";
import { stockSize } from "@kingpost/sections";
import { fixed } from "../figures";
import type { JointType } from "../materials/joint-types";
import { DRAWINGS } from "../messages/drawings";
import { MATERIALS } from "../messages/materials";
import { TITLE } from "../messages/title";
import type { TitleBlock } from "../title-block";
import { say, truncate, type Words } from "../words";
import { usualScale, type Drawing, type Layer } from "./drawing";
import type { Placed } from "./dxf";
import { drawElevation, memberMarks, type Marking } from "./elevation";
import { drawJoint, drawPlate, holeNote, plateSize } from "./joint";
import { boundsOf } from "./plane";
import { Sketch } from "./sketch";
import { shortName } from "./truss";

const DETAIL_SCALE = 10;
/** On paper, in mm. */
const GAP = 12;
const LEAST_MEMBER = 22;
const SHEET_WIDTH = 400;

interface Row {
  cells: Words[];
  size?: number;
  layer?: Layer;
}

/** Rows of text in columns. Each cell is an entity of its own, so that no reader need order Arabic against figures. */
function drawRows(rows: readonly Row[], scale: number, language: Language): Drawing {
  const sketch = new Sketch(scale);
  const texts = rows.map(({ cells }) => cells.map((cell) => truncate(say(cell, language), 220)));
  const widths: number[] = [];
  for (const cells of texts.filter(({ length }) => length > 1)) {
    cells.forEach((text, column) => (widths[column] = Math.max(widths[column] ?? 0, sketch.widthOf(text))));
  }
  const [sense, anchor] = language === "ar" ? ([-1, "end"] as const) : ([1, "start"] as const);
  let y = 0;
  rows.forEach(({ size = 2.4, layer = "TEXT" }, row) => {
    let x = 0;
    y -= sketch.paper(0.85 * size);
    texts[row].forEach((text, column) => {
      if (text) sketch.text(layer, text, { at: { x, y }, anchor }, size);
      x += sense * (widths[column] + sketch.paper(3));
    });
    y -= sketch.paper(0.85 * size);
  });
  return sketch.finish();
}

const width = ({ bounds }: Drawing): number => bounds.right - bounds.left;

/** Columns of drawings, side by side in bands that run down from `top`; gives the foot of the last band. */
function arrange(sheet: Placed[], columns: readonly Drawing[][], top: number, left: number, right: number): number {
  let [x, foot] = [left, top];
  for (const column of columns) {
    const breadth = Math.max(...column.map(width));
    if (x > left && x + breadth > right) [x, top] = [left, foot];
    let y = top;
    for (const drawing of column) {
      const origin = { x: x + (breadth - width(drawing)) / 2 - drawing.bounds.left, y: y - drawing.bounds.top };
      sheet.push({ drawing, origin });
      y -= drawing.bounds.top - drawing.bounds.bottom;
    }
    const gap = GAP * column[0].scale;
    [x, foot] = [x + breadth + gap, Math.min(foot, y - gap)];
  }
  return foot;
}

function titleRows(title: TitleBlock): Row[] {
  return [
    { cells: [title.name], size: 4.5 },
    title.standing === "fail" ? { cells: [title.verdict], size: 6, layer: "FAILS" } : { cells: [title.verdict] },
    ...[...title.fields, ...title.people].map((cells) => ({ cells })),
    ...[DRAWINGS.fullSize(), DRAWINGS.mirrored(), DRAWINGS.jointKey()].map((note) => ({ cells: [note], size: 1.8 })),
  ];
}

function pieceRows({ pieces }: Marking): Row[] {
  return [
    { cells: [DRAWINGS.pieces()], size: 3.2 },
    { cells: [MATERIALS.mark(), MATERIALS.section(), MATERIALS.size(), MATERIALS.cutLength(), MATERIALS.perTruss()] },
    ...pieces.map(({ mark, section, length, count, fails, detailed }): Row => {
      const cells = [mark, shortName(section.name), shortName(stockSize(section)), fixed(length, 0), String(count)];
      return { cells: detailed ? cells : [...cells, MATERIALS.notDetailed()], layer: fails ? "FAILS" : "TEXT" };
    }),
  ];
}

/** Everything for the shop in one model space. The truss keeps its own coordinates; the rest lies below it. */
export function shopSheet(assessment: Assessment, marking: Marking, title: TitleBlock, language: Language): Placed[] {
  const { design } = assessment;
  const lengths = design.members.map(({ length }) => length).sort((first, second) => first - second);
  const { left, right, bottom, top } = boundsOf(design.nodes);
  // Text is sized so that nearly every member can carry its mark and section.
  const forMembers = Math.min(50, lengths[Math.floor(lengths.length / 10)] / LEAST_MEMBER / 1.25);
  const scale = usualScale(Math.max(DETAIL_SCALE, forMembers, Math.hypot(right - left, top - bottom) / 20_000));
  const elevation = drawElevation(assessment, marking, scale);
  const marks = memberMarks(design, marking.pieces);

  const caption = (heading: Words, mark: string, rows: Words[][], { worst }: JointType): Drawing => {
    const warnings = title.standing === "fail" ? [worst.utilisation > 1 ? DRAWINGS.fails() : "", title.verdict] : [];
    const stamps = warnings.filter(Boolean).map((warning): Row => ({ cells: [warning], layer: "FAILS" }));
    return drawRows([...[[heading, mark], ...rows].map((cells) => ({ cells })), ...stamps], DETAIL_SCALE, language);
  };
  const joints = marking.jointTypes.map((type) => {
    const drawnFirst = [type.worst, ...type.joints.filter((joint) => joint !== type.worst)];
    const rows = [
      [
        DRAWINGS.nodes(),
        shortList(
          drawnFirst.map(({ node }) => shortName(design.nodes[node].id)),
          4,
        ),
      ],
    ];
    if (type.plate) rows.push([DRAWINGS.gusset(), type.plate.mark]);
    return [caption(DRAWINGS.joint(), type.mark, rows, type), drawJoint(assessment, type.worst, DETAIL_SCALE, marks)];
  });
  const plates = marking.jointTypes.flatMap((type) => {
    const { plate } = type;
    if (!plate) return [];
    const rows = [
      [MATERIALS.size(), plateSize(plate)],
      ...(plate.holes.length > 0 ? [[MATERIALS.holes(), holeNote(plate)]] : []),
      [MATERIALS.perTruss(), String(type.joints.length)],
    ];
    return [[caption(DRAWINGS.gusset(), plate.mark, rows, type), drawPlate(plate, DETAIL_SCALE)]];
  });
  const limits = assessment.notChecked.map((text): Row => ({ cells: [text], size: 1.8 }));
  const notes = [
    titleRows(title).concat(limits.length > 0 ? [{ cells: [TITLE.notChecked()] }, ...limits] : []),
    pieceRows(marking),
  ].map((rows) => [drawRows(rows, Math.min(scale, 25), language)]);

  const sheet: Placed[] = [{ drawing: elevation, origin: { x: 0, y: 0 } }];
  const edge = elevation.bounds.left;
  const end = edge + Math.max(width(elevation), SHEET_WIDTH * DETAIL_SCALE * Math.sqrt(joints.length / 2));
  [notes, joints, plates].reduce(
    (level, band) => arrange(sheet, band, level, edge, end),
    elevation.bounds.bottom - GAP * scale,
  );
  return sheet;
}
