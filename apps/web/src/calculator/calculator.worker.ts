import {
  assessTable,
  createTableChecker,
  defaultCandidates,
  suits,
  type MemberAssessment,
  type MembersAssessment,
} from "@kingpost/core-checks";
import { ARRANGEMENTS, type Arrangement } from "@kingpost/sections";
import { expose } from "comlink";
import { attempt } from "../workbench/engine/attempt";
import { tableOf, type MemberInput } from "./member";

export interface Calculation {
  assessment: MembersAssessment;
  /** For each arrangement that suits the member; with no `member` if no size of it passes. */
  lightest: { arrangement: Arrangement; member?: MemberAssessment }[];
}

function calculate(input: MemberInput): Calculation {
  const table = tableOf(input);
  const checker = createTableChecker(table);
  const [actions] = checker.actions;
  const candidates = defaultCandidates(table).filter((section) => suits(table.members[0], section));
  const lightest = ARRANGEMENTS.flatMap((arrangement) => {
    const sizes = candidates.filter((section) => section.kind === "angle" && section.arrangement === arrangement);
    const section = sizes.find((size) => checker.screen(0, size, actions).passes);
    return sizes.length > 0 ? { arrangement, member: section && checker.assessMember(0, section, actions) } : [];
  });
  return { assessment: assessTable(table, { derivations: true }), lightest };
}

const calculator = { calculate: (input: MemberInput) => attempt(() => calculate(input)) };

export type CalculatorApi = typeof calculator;
expose(calculator);
