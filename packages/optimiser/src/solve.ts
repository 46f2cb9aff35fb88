import type { Contest } from "./contest";
import type { StopReason } from "./outcome";
import { isDeterminate, type Structure } from "./part";
import { steelCostOf, type Choice } from "./problem";
import { proveByCases } from "./proof/bending-cases";
import { prove } from "./proof/branch";
import type { Cut } from "./proof/cut";
import { redundancyCuts } from "./proof/redundancy-cuts";
import { findFloors, relax } from "./proof/relaxation";
import { repair, tryOneSection } from "./repair";
import { search } from "./search";

export interface Effort {
  /** For branch and bound, in looks at one option: about a second for every 50 million. */
  proof: number;
  /** Whether a redundant design gets the genetic search. */
  search: boolean;
  /** Designs that are worth a try, such as the best of a neighbouring problem. */
  hints?: readonly Choice[];
}

export const FULL_EFFORT: Effort = { proof: 3e8, search: true };
/** For each of the many problems behind a list of designs. */
export const LIGHT_EFFORT: Effort = { proof: 3e7, search: false };
/** The bounds on a redundant design are loose, so only a small one can be finished; the rest is the search's. */
const REDUNDANT_SHARE = 0.05;

/** The sections that the subjects came with, if the settings allow them all. */
function givenChoice({ problem }: Contest): Choice | undefined {
  const choice = problem.groups.map(({ part, members, options }) => {
    const name = problem.subjects[part].members[members[0]].section?.name;
    return options.findIndex(({ section }) => section.name === name);
  });
  return choice.includes(-1) ? undefined : choice;
}

function tryIfPromising(contest: Contest, choice: Choice | undefined): void {
  const { problem } = contest;
  if (!choice || !contest.withinLimit(choice)) return;
  if (steelCostOf(problem, choice) < contest.cutoff) contest.try(choice);
}

/** Forces in a redundant design follow stiffness, so it starts from even sections; any other from the lightest. */
function firstGuess({ problem, parts }: Contest): Choice {
  return problem.groups.map(({ part, options }) => (isDeterminate(parts[part]) ? 0 : Math.floor(options.length / 3)));
}

const MOST_STARTS = 4;

function searchFrom(contest: Contest, repairs: Choice[]): Promise<StopReason> {
  const { problem, parts, run, best, lowerBound } = contest;
  const { seed = 1, maxAnalyses } = run.options;
  const tried = [...(best ? [best.choice] : []), ...repairs.toReversed()];
  const distinct = new Map(
    tried.filter((choice) => contest.withinLimit(choice)).map((choice) => [choice.join(), choice]),
  );
  const starts = [...distinct.values()].slice(0, MOST_STARTS);
  const { design } = parts[0].structure as Structure;
  return search({
    design,
    problem,
    starts,
    seed,
    maxAnalyses,
    lowerBound,
    run,
    offer: (choice) => contest.try(choice).value,
  });
}

/** Leaves the best design that can be found, and the highest bound, in the contest. */
export async function solve(contest: Contest, effort: Effort): Promise<StopReason> {
  const { problem, parts, run } = contest;
  const { hints = [] } = effort;
  const determinate = parts.every(isDeterminate);
  const fixed = parts.every((part) => part.fixed);
  const outcome = (otherwise: StopReason): StopReason =>
    contest.settled ? "finished" : (run.interrupted ?? otherwise);
  if (problem.groups.length === 0 || problem.groups.some(({ options }) => options.length === 0)) {
    contest.raiseBound(Infinity);
    return "finished";
  }

  // Bounds on self-weight need a design to beat; with fixed forces the relaxation usually is the answer.
  run.enter("selecting", 0, 0.2);
  const repairs = fixed ? [] : await run.perform(repair(contest, firstGuess(contest)));
  const floors = await run.perform(findFloors(contest));
  const relaxation = await run.perform(relax(contest, floors));
  tryIfPromising(contest, relaxation.choice);
  if (contest.settled) return "finished";

  if (fixed) await run.perform(repair(contest, firstGuess(contest)));
  for (const choice of [...hints, givenChoice(contest)]) tryIfPromising(contest, choice);
  await run.perform(tryOneSection(contest));
  if (contest.settled || run.interrupted) return outcome("budget");

  if (determinate) {
    run.enter("proving", 0.2, 1);
    await run.perform(prove(contest, { relaxation, floors, cuts: [], budget: effort.proof }));
    return outcome("budget");
  }

  // Half a proof by cases bounds next to nothing, so it always has the full budget.
  run.enter("proving", 0.2, 0.35);
  await run.perform(proveByCases(contest, relaxation, floors, FULL_EFFORT.proof));

  let cuts: Cut[] | undefined;
  const bound = async (from: number, to: number): Promise<void> => {
    if (contest.settled || run.interrupted) return;
    run.enter("proving", from, to);
    cuts ??= await run.perform(redundancyCuts(contest, relaxation.sheet));
    await run.perform(prove(contest, { relaxation, floors, cuts, budget: REDUNDANT_SHARE * effort.proof }));
  };
  // The search may use up a time limit, so then the bound comes first as well.
  const searches = effort.search && parts.length === 1;
  if (!searches || run.options.timeLimit !== undefined) await bound(0.35, searches ? 0.4 : 1);
  if (!searches || contest.settled || run.interrupted) return outcome("budget");
  run.enter("searching", 0.4, 0.9);
  const stopped = await searchFrom(contest, repairs);
  await bound(0.9, 1);
  return outcome(stopped);
}

/** The gravest of the reasons for which several problems were left. */
export function overallStop(stops: readonly StopReason[]): StopReason {
  return (["cancelled", "time-limit", "budget"] as const).find((reason) => stops.includes(reason)) ?? "finished";
}
