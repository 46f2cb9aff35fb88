import type { DesignFile } from "@kingpost/model";
import { optimalityOf } from "./conclude";
import { Contest } from "./contest";
import type { OptimiseOptions } from "./options";
import type { Alternative, Frontier, FrontierPoint, StopReason, TypeSets } from "./outcome";
import { isDeterminate } from "./part";
import { typesOf, type SizingProblem } from "./problem";
import { cutoffFor } from "./selection/cells";
import { bestAlternative, requireWholeNumber, setUpDesign, startRun, withTypeLimit } from "./setup";
import { FULL_EFFORT, LIGHT_EFFORT, overallStop, solve } from "./solve";

const MOST_IN_A_LIST = 30;

/** The best design for every type limit from 1 to `upTo` (default 8). A time limit is for them all. */
export async function findFrontier(
  given: DesignFile,
  options: OptimiseOptions & { upTo?: number } = {},
): Promise<Frontier> {
  const { upTo = 8 } = options;
  requireWholeNumber("upTo", upTo, 1, MOST_IN_A_LIST);
  const run = startRun(options);
  const { file, problem, parts } = setUpDesign(given, run);
  const contests = Array.from(
    { length: upTo },
    (_, index) => new Contest({ ...problem, maxTypes: index + 1 }, parts, run, false),
  );
  const stops: StopReason[] = [];
  for (const [index, contest] of contests.entries()) {
    run.begin(index, upTo);
    if (!isDeterminate(parts[0])) run.ration(1 / (upTo - index));
    const hints = contests.flatMap(({ best }) => (best ? [best.choice] : [])).slice(-1);
    stops.push(await solve(contest, { ...FULL_EFFORT, proof: FULL_EFFORT.proof / 4, hints }));
  }

  // A bound holds under any stricter limit too, and a design that does not use all its types serves there as well.
  for (let index = upTo - 2; index >= 0; index--) {
    const [stricter, { best, lowerBound }] = [contests[index], contests[index + 1]];
    if (best && best.value < stricter.cutoff && stricter.withinLimit(best.choice)) stricter.best = best;
    stricter.raiseBound(lowerBound);
  }
  const points: FrontierPoint[] = [];
  for (const contest of contests) {
    const { maxTypes } = contest.problem;
    const design = bestAlternative(withTypeLimit(file, maxTypes), contest);
    points.push({ maxTypes, ...(design && { design }), optimality: await optimalityOf(contest) });
  }
  return { points, stopped: overallStop(stops) };
}

function withoutTypes(problem: SizingProblem, banned: readonly number[]): SizingProblem {
  const groups = problem.groups.map((group) => ({
    ...group,
    options: group.options.filter(({ type }) => !banned.includes(type)),
  }));
  return { ...problem, groups };
}

/**
 * The best design, then the best that does without at least one type of each design before it, and so on up to
 * `count` (default 5): what to order if a size cannot be had.
 */
export async function findTypeSets(
  given: DesignFile,
  options: OptimiseOptions & { count?: number } = {},
): Promise<TypeSets> {
  const { count = 5 } = options;
  requireWholeNumber("count", count, 1, MOST_IN_A_LIST);
  const run = startRun(options);
  const { file, problem, parts } = setUpDesign(given, run);

  // Every design still wanted does without all the types of at least one of these bans.
  const bans: { banned: number[]; floor: number; contest?: Contest }[] = [{ banned: [], floor: 0 }];
  const seen = new Set<string>();
  const listed: { types: number[]; value: number; design: Alternative }[] = [];
  const stops: StopReason[] = [];
  let unproven = Infinity;
  const rank = ({ contest, floor }: (typeof bans)[number]): number =>
    contest ? (contest.best?.value ?? Infinity) : floor;
  while (listed.length < count && bans.length > 0) {
    const next = bans.reduce((leader, ban) => (rank(ban) < rank(leader) ? ban : leader));
    if (!next.contest) {
      run.ration(next.banned.length === 0 && !isDeterminate(parts[0]) ? 0.5 : 1);
      if (run.interrupted && listed.length > 0) break;
      run.begin(listed.length, count);
      next.contest = new Contest(withoutTypes(problem, next.banned), parts, run, false);
      stops.push(await solve(next.contest, next.banned.length === 0 ? FULL_EFFORT : LIGHT_EFFORT));
      if (!next.contest.settled) unproven = Math.min(unproven, next.contest.lowerBound);
      continue;
    }
    bans.splice(bans.indexOf(next), 1);
    const [{ best }, design] = [next.contest, bestAlternative(file, next.contest)];
    if (!best || !design) continue;
    const types = typesOf(next.contest.problem, best.choice);
    const covered = listed.find((earlier) => earlier.types.every((type) => types.includes(type)));
    if (!covered) listed.push({ types, value: best.value, design });
    for (const type of covered?.types ?? types) {
      const banned = [...next.banned, type].sort((a, b) => a - b);
      if (!seen.has(banned.join())) bans.push({ banned, floor: best.value });
      seen.add(banned.join());
    }
  }
  listed.sort((a, b) => a.value - b.value);
  const proven =
    !run.interrupted && unproven >= (listed.length < count ? Infinity : cutoffFor(listed[count - 1].value));
  return { designs: listed.map(({ design }) => design), proven, stopped: run.interrupted ?? overallStop(stops) };
}
