// The usual way to size a truss: resize until nothing changes, then merge section types greedily.
import { createChecker, defaultCandidates, suits, type Assessment } from "@kingpost/core-checks";
import type { Design } from "@kingpost/model";
import type { Section } from "@kingpost/sections";
import { createAnalyser } from "@kingpost/solver";

const MOST_ROUNDS = 20;

/** Members that have one section. */
interface Lot {
  members: number[];
  section: Section;
}

/** Uses the same checks and candidates as the optimiser. The design that it ends with may fail. */
export function sizeStepwise(design: Design, maxTypes: number): Assessment {
  const [analyser, checker, candidates] = [createAnalyser(design), createChecker(design), defaultCandidates(design)];
  const sections = design.members.map(({ section }) => section);
  let actions = checker.actions(analyser.analyse(sections));

  const lightestFor = (members: number[], leastArea = 0): Lot => {
    const passes = (section: Section): boolean =>
      section.area >= leastArea &&
      members.every((it) => suits(design.members[it], section) && checker.screen(it, section, actions[it]).passes);
    return { members, section: candidates.find(passes) ?? candidates[candidates.length - 1] };
  };
  const volume = ({ members, section }: Lot): number =>
    members.reduce((sum, member) => sum + design.members[member].length * section.area, 0);
  const lotsBy = (key: (member: number) => string): number[][] => {
    const lots = new Map<string, number[]>();
    sections.forEach((_, member) => lots.set(key(member), [...(lots.get(key(member)) ?? []), member]));
    return [...lots.values()];
  };
  const adopt = (lots: Lot[]): boolean => {
    const changed = lots.some(({ members, section }) => members.some((member) => sections[member] !== section));
    for (const { members, section } of lots) for (const member of members) sections[member] = section;
    actions = checker.actions(analyser.analyse(sections));
    return changed;
  };
  const types = (): Lot[] =>
    lotsBy((it) => sections[it].name).map((members) => ({ members, section: sections[members[0]] }));

  const groups = lotsBy((member) => design.members[member].group ?? `#${member}`);
  for (let round = 0; round < MOST_ROUNDS; round++) if (!adopt(groups.map((members) => lightestFor(members)))) break;

  for (let lots = types(); lots.length > maxTypes; lots = types()) {
    const mergers = lots.flatMap((first, index) =>
      lots.slice(index + 1).map((second) => {
        const merged = lightestFor(
          [...first.members, ...second.members],
          Math.max(first.section.area, second.section.area),
        );
        return { merged, extra: volume(merged) - volume(first) - volume(second) };
      }),
    );
    adopt([mergers.reduce((best, next) => (next.extra < best.extra ? next : best)).merged]);
  }

  // Merging changes self-weight and joints, so a type that now fails steps up.
  for (let round = 0; ; round++) {
    const assessment = checker.assess(sections, analyser.analyse(sections));
    const failing = types().filter(({ members }) => members.some((it) => assessment.members[it].status === "fail"));
    if (failing.length === 0 || round === MOST_ROUNDS) return assessment;
    adopt(failing.map(({ members, section }) => lightestFor(members, section.area + 1e-6)));
  }
}
