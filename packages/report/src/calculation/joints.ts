import type { Check, EndAssessment, JointMember } from "@kingpost/core-checks";
import { foremost, greatest, groupBy } from "../collections";
import { drawToFit, paperSize } from "../drawings/drawing";
import { drawJoint, drawPlate, holeNote, jointExtent, plateSize } from "../drawings/joint";
import { connectionNote, type JointType } from "../materials/joint-types";
import { DRAWINGS } from "../messages/drawings";
import { CHECKS, HEADS } from "../messages/report";
import { row, words } from "../table";
import { idList, type Words } from "../words";
import { heading, PAGE_WIDTH, paragraph, table, type Block, type Chapter, type Subject } from "./blocks";
import { severity } from "./members";
import { atScale, CHECK_COLUMNS, checkCells, checkName, fails, most, omission, worked } from "./parts";

const DRAWING_HEIGHT = 100;
const PLATE_WIDTH = 68;

/** One connection at a joint: of one member, or of the two that a through chord is made of. */
interface Fixing {
  ids: string;
  arm: JointMember;
  end: EndAssessment;
  note: Words;
}

function fixingsAt({ assessment }: Subject, { worst }: JointType): Fixing[] {
  const { members } = assessment;
  const fixings = worst.members.flatMap((arm) => {
    const end = members[arm.member].ends[arm.end];
    return end && end.checks.length > 0 ? { arm, end } : [];
  });
  const keyOf = ({ arm, end }: (typeof fixings)[number]): string =>
    JSON.stringify([members[arm.member].section.name, end.connection, end.through, figuresOf(end.checks)]);
  return groupBy(fixings, keyOf).map((alike) => {
    const [{ arm, end }] = alike;
    const note = connectionNote(end.connection, assessment);
    return {
      ids: idList(alike.map((each) => members[each.arm.member].id)),
      arm,
      end,
      note: end.through ? CHECKS.through({ note }) : note,
    };
  });
}

function figuresOf(checks: readonly Check[]): string[] {
  return checks.map(({ id, demand, resistance }) => `${id} ${demand.toPrecision(6)} ${resistance.toPrecision(6)}`);
}

function drawings({ assessment }: Subject, { mark, worst, plate }: JointType): Block[] {
  const joint = drawToFit(
    jointExtent(worst),
    { width: PAGE_WIDTH - (plate ? PLATE_WIDTH + 4 : 0), height: DRAWING_HEIGHT },
    (scale) => drawJoint(assessment, worst, scale),
  );
  const parts = [
    {
      drawing: joint,
      caption: atScale(CHECKS.jointFigure({ mark, node: assessment.design.nodes[worst.node].id }), joint),
    },
  ];
  if (plate) {
    const frame = { width: PAGE_WIDTH - 6 - paperSize(joint).width, height: 0.7 * DRAWING_HEIGHT };
    const drawing = drawToFit(plate.outline, frame, (scale) => drawPlate(plate, scale));
    const name = [`${plate.mark}: ${plateSize(plate)}`, holeNote(plate)]
      .filter(Boolean)
      .join("; ")
      .replaceAll(" ", "\u00a0")
      .replace(";\u00a0", "; ");
    parts.push({ drawing, caption: atScale(CHECKS.plateFigure({ plate: name }), drawing) });
  }
  return [{ type: "figure", parts }];
}

function jointBlocks(subject: Subject, type: JointType, workedAt: Map<string, string>): Block[] {
  const { assessment, units, full } = subject;
  const nodeId = (node: number): string => assessment.design.nodes[node].id;
  const fixings = fixingsAt(subject, type);
  const blocks = [
    heading(
      CHECKS.joint({
        mark: type.mark,
        nodes: idList(
          type.joints.map(({ node }) => nodeId(node)),
          6,
        ),
      }),
    ),
    ...drawings(subject, type),
  ];
  const thickness = type.plate?.passingThickness;
  if (thickness) blocks.push(paragraph(CHECKS.thicker({ thickness }), "fail"));
  if (fixings.length === 0) return blocks;

  const hardest = (checks: readonly Check[]): Check[] =>
    foremost(checks, Math.max(1, checks.filter(fails).length), severity);
  blocks.push(
    table({
      columns: [words(HEADS.members()), words(CHECKS.connection()), words(HEADS.check()), ...CHECK_COLUMNS],
      rows: fixings.flatMap(({ ids, end, note }) =>
        (full ? end.checks : hardest(end.checks)).map((check, place) =>
          row([...(place === 0 ? [ids, note] : ["", ""]), checkName(check), ...checkCells(check, units)], fails(check)),
        ),
      ),
    }),
  );
  const governing = greatest(fixings, ({ end }) => Math.max(...end.checks.map(severity)));
  for (const { ids, arm, note } of full ? fixings : [governing]) {
    const member = subject.explain(arm.member);
    const checks = member.ends[arm.end]?.checks ?? [];
    // A web member's two ends mostly differ only in their gussets.
    const keyOf = (check: Check): string => JSON.stringify([member.section.name, note, figuresOf([check])]);
    const fresh = (full ? checks : hardest(checks)).filter((check) => !workedAt.has(keyOf(check)));
    const earlier = new Set(full ? checks.flatMap((check) => workedAt.get(keyOf(check)) ?? []) : []);
    blocks.push(heading(CHECKS.endOf({ id: ids, node: nodeId(type.worst.node), connection: note }), 3));
    if (fresh.length === 0 && !full) fresh.push(...hardest(checks));
    if (earlier.size > 0) blocks.push(paragraph(CHECKS.workedAt({ marks: [...earlier].join(", ") }), "note"));
    blocks.push(...fresh.map((check) => worked(check, units)));
    for (const check of fresh) workedAt.set(keyOf(check), type.mark);
  }
  return blocks;
}

export function jointsChapter(subject: Subject): Chapter {
  const types = subject.takeoff.jointTypes;
  const shown = foremost(types, most(subject).joints, ({ worst }) => worst.utilisation);
  const workedAt = new Map<string, string>();
  const opening = [
    paragraph(CHECKS.jointNote()),
    paragraph(DRAWINGS.jointKey(), "note"),
    ...omission(shown.length, types.length, CHECKS.someJoints),
  ];
  return {
    title: CHECKS.joints(),
    blocks: types.length > 0 ? [...opening, ...shown.flatMap((type) => jointBlocks(subject, type, workedAt))] : [],
  };
}
