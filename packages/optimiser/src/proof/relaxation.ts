import type { Contest } from "../contest";
import { CostSheet, pickCheapest } from "../cost-sheet";
import type { Demand } from "../part";
import { massOfChoice, sectionsOf, type Choice } from "../problem";
import type { Task } from "../run";
import { forceFloors, type ForceFloors } from "./force-floors";

/** The forces that are sure to be reached by any design that is better than the best, and lies between two choices. */
export type Floors = (lightest: Choice, heaviest: Choice) => Demand[];

export function* findFloors(contest: Contest): Task<Floors> {
  const { problem, parts, run } = contest;
  const floors: ForceFloors[] = [];
  for (const [index, part] of parts.entries()) {
    const groups = problem.groups.filter((group) => group.part === index);
    floors.push(yield* forceFloors(part, groups, run.stop));
  }
  return (lightest, heaviest) => {
    const most = Math.min(massOfChoice(problem, heaviest), contest.cutoff / problem.prices.steel);
    const slack = Math.max(0, most - massOfChoice(problem, lightest));
    return floors.map((floor, part) => floor.above(sectionsOf(problem, lightest, part), slack));
  };
}

/** Another pass is worth it while the lightest conceivable design still gains this much. */
const WORTHWHILE = 1.02;

/** Lighter sections fail, so the members weigh more, so the forces rise: goes round until little changes. */
function* tightSheet({ problem, parts, run }: Contest, floors: Floors): Task<CostSheet> {
  const heaviest = problem.groups.map(({ options }) => options.length - 1);
  const weighs = parts.some(({ structure }) => structure?.analyser.selfWeight);
  let lightest = heaviest.map(() => 0);
  for (;;) {
    const sheet = new CostSheet(problem, floors(lightest, heaviest));
    const raised: number[] = [];
    for (const [group, least] of lightest.entries()) {
      sheet.confine(group, least, Infinity);
      raised.push(sheet.lightest(group));
      yield;
      if (run.stop()) return sheet;
    }
    if (!weighs || raised.includes(-1)) return sheet;
    if (massOfChoice(problem, raised) < WORTHWHILE * massOfChoice(problem, lightest)) return sheet;
    lightest = raised;
  }
}

export interface Relaxation {
  /** Whatever it rules out is in no design that is better than the best. */
  sheet: CostSheet;
  choice?: Choice;
}

/** Solves the problem without its joints and deflections, under forces that are sure to be reached, for a bound. */
export function* relax(contest: Contest, floors: Floors): Task<Relaxation> {
  const sheet = yield* tightSheet(contest, floors);
  const { choice, lowerBound } = yield* pickCheapest(sheet, { stop: contest.run.stop });
  contest.raiseBound(lowerBound);
  return { sheet, choice };
}
