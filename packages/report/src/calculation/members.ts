import type { Assessment, Check, MemberAssessment } from "@kingpost/core-checks";
import { joinSentences, type Text } from "@kingpost/model";
import { foremost, greatest, groupBy } from "../collections";
import { CHECKS, GEOMETRY, HEADS } from "../messages/report";
import { row, words, type Row } from "../table";
import { idList } from "../words";
import { heading, paragraph, type Block, type Chapter, type Subject } from "./blocks";
import { CHECK_COLUMNS, checkCells, checkName, fails, indices, listing, most, omission, worked } from "./parts";

/** Checked members that share a section: a group of the design's, or else those of one role. */
export interface Group {
  title: Text;
  members: number[];
  utilisation: number;
}

export function groupsOf({ design, members }: Assessment): Group[] {
  const checked = indices(members).filter((member) => members[member].status !== "not-checked");
  const keyOf = (member: number): string => {
    const { group, role, section } = design.members[member];
    return JSON.stringify([group ?? [role], section.name]);
  };
  return groupBy(checked, keyOf).map((alike) => {
    const { group, role, section } = design.members[alike[0]];
    return {
      title:
        group === undefined
          ? CHECKS.unnamed({ role: GEOMETRY[role](), section: section.name })
          : CHECKS.named({ group, section: section.name }),
      members: alike,
      utilisation: members[greatest(alike, (member) => members[member].utilisation)].utilisation,
    };
  });
}

/** Those that are worked with the member. The rest belong to a connection, and are worked with its joint. */
export function ownChecks({ checks, ends }: MemberAssessment): Check[] {
  const inJoints = new Set(ends.flatMap((end) => end?.checks.map(({ id }) => id) ?? []));
  return checks.filter(({ id }) => id.startsWith("tension") || !inJoints.has(id));
}

/** A limit on proportions is the same throughout a group, so it governs only where it is broken. */
export function severity(check: Check): number {
  return check.combination || fails(check) ? check.utilisation : check.utilisation * 1e-3;
}

function groupBlocks(subject: Subject, group: Group): Block[] {
  const { assessment, units, full } = subject;
  const { members } = assessment;
  const worstOf = (member: number): number => Math.max(0, ...ownChecks(members[member]).map(severity));
  const governing = greatest(group.members, worstOf);
  const member = subject.explain(governing);
  const own = ownChecks(member);
  const intro = CHECKS.groupIntro({
    members: idList(
      group.members.map((index) => members[index].id),
      30,
    ),
    id: member.id,
    length: units.distance.withUnit(member.length),
  });
  const packs = member.packs
    ? [CHECKS.packs({ count: member.packs.count, spacing: units.length.withUnit(member.packs.spacing) })]
    : [];
  const blocks = [heading(group.title), paragraph(joinSentences(intro, ...packs))];
  if (!full)
    return [
      ...blocks,
      ...foremost(own, Math.max(1, own.filter(fails).length), severity).map((check) => worked(check, units)),
    ];

  if (member.preamble?.length) blocks.push({ type: "calculation", title: CHECKS.properties(), steps: member.preamble });
  blocks.push(...own.map((check) => worked(check, units)));
  // A chord's tie and its longest strut are seldom the same member.
  const all = [governing, ...group.members].flatMap((index) =>
    ownChecks(members[index]).map((check) => ({ index, check })),
  );
  const worstOfEach = groupBy(all, ({ check }) => check.id).map((alike) =>
    greatest(alike, ({ check }) => check.utilisation),
  );
  for (const others of groupBy(
    worstOfEach.filter(({ index }) => index !== governing),
    ({ index }) => String(index),
  )) {
    const other = subject.explain(others[0].index);
    const checks = ownChecks(other).filter(({ id }) => others.some(({ check }) => check.id === id));
    blocks.push(heading(CHECKS.worseIn({ id: other.id }), 3), ...checks.map((check) => worked(check, units)));
  }
  return blocks;
}

export const OVERVIEW_COLUMNS = [...[HEADS.member(), HEADS.section(), HEADS.governing()].map(words), ...CHECK_COLUMNS];

/** A member by the check that governs it. */
export function overviewRow({ units }: Subject, member: MemberAssessment): Row {
  const check = member.checks.find(({ id }) => id === member.governing);
  const rest = check
    ? [checkName(check), ...checkCells(check, units)]
    : [member.status === "not-checked" ? HEADS["not-checked"]() : "", "", "", "", ""];
  return row([member.id, member.section.name, ...rest], member.status === "fail");
}

/** Members whose every figure is the same, such as mirror twins, share their rows. */
function everyCheck(subject: Subject): Block[] {
  const { assessment, units } = subject;
  const figuresOf = (member: MemberAssessment): string =>
    JSON.stringify([member.section.name, ownChecks(member).map((check) => [check.id, checkCells(check, units)])]);
  const lines = groupBy(assessment.members, figuresOf).flatMap((alike) =>
    ownChecks(alike[0]).map((check) => ({
      ids: idList(
        alike.map(({ id }) => id),
        6,
      ),
      check,
    })),
  );
  const columns = [words(HEADS.members()), words(HEADS.check()), ...CHECK_COLUMNS];
  return listing(
    subject,
    { columns },
    lines,
    ({ ids, check }) => row([ids, checkName(check), ...checkCells(check, units)], fails(check)),
    ({ check }) => severity(check),
  );
}

export function membersChapter(subject: Subject): Chapter {
  const groups = groupsOf(subject.assessment);
  const shown = foremost(groups, most(subject).groups, ({ utilisation }) => utilisation);
  return {
    title: CHECKS.members(),
    blocks: [
      heading(CHECKS.overview()),
      paragraph(CHECKS.overviewNote(), "note"),
      ...listing(
        subject,
        { columns: OVERVIEW_COLUMNS },
        subject.assessment.members,
        (member) => overviewRow(subject, member),
        ({ utilisation }) => utilisation,
      ),
      ...omission(shown.length, groups.length, CHECKS.someGroups),
      ...shown.flatMap((group) => groupBlocks(subject, group)),
      ...(subject.full && groups.length > 0 ? [heading(CHECKS.everyCheck()), ...everyCheck(subject)] : []),
    ],
  };
}
