import { perOption, pickCheapest, totalOf, type CostSheet, type Picked } from "./cost-sheet";
import { steelCostOf, typesOf, type Choice, type SizingProblem } from "./problem";
import { excessOf, type Cut } from "./proof/cut";
import type { Run, Task } from "./run";

// Lagrangian relaxation of a set of cuts: a cheap design that meets them, and a bound on all that do.

const PRICING_STEPS = 8;
/** Selection is only a means here, so a hard table gets a good answer rather than the best. */
const MOST_BRANCHES = 400;

interface Move {
  group: number;
  option: number;
  cost: number;
}

/** Within a design's own types: stiffens where that buys most until the cuts are met, then gives back what is spare. */
function* trim(sheet: CostSheet, cuts: readonly Cut[], from: Choice): Task<Choice | undefined> {
  const { problem, costs } = sheet;
  const types = new Set(typesOf(problem, from));
  const choice = [...from];
  const excess = cuts.map((cut) => excessOf(cut, choice));
  const rows = problem.groups.map((_, group) =>
    cuts.flatMap(({ terms }, cut) => (terms.has(group) ? [{ cut, row: terms.get(group) as Float64Array }] : [])),
  );
  const menus = problem.groups.map(({ options }, group) =>
    options.flatMap(({ type }, option) => (types.has(type) && sheet.screen(group, option) ? [option] : [])),
  );
  const relief = ({ group, option }: Move): number =>
    rows[group].reduce(
      (sum, { cut, row }) =>
        sum + Math.max(0, excess[cut]) - Math.max(0, excess[cut] + row[option] - row[choice[group]]),
      0,
    );
  const makeBestMove = (merit: (move: Move) => number): boolean => {
    let [best, most]: [Move | undefined, number] = [undefined, 0];
    for (const [group, menu] of menus.entries()) {
      for (const option of menu) {
        const move = { group, option, cost: costs[group][option] - costs[group][choice[group]] };
        const value = option === choice[group] ? 0 : merit(move);
        if (value > most) [best, most] = [move, value];
      }
    }
    if (!best) return false;
    for (const { cut, row } of rows[best.group]) excess[cut] += row[best.option] - row[choice[best.group]];
    choice[best.group] = best.option;
    return true;
  };

  while (excess.some((it) => it > 0)) {
    if (!makeBestMove((move) => (relief(move) > 1e-12 ? relief(move) / Math.max(1e-9, move.cost) : 0)))
      return undefined;
    yield;
  }
  while (makeBestMove((move) => (move.cost < 0 && relief(move) >= 0 ? -move.cost : 0))) yield;
  return choice;
}

export interface Priced extends Picked {
  /** Those that gave the bound. */
  prices: readonly number[];
}

/** Puts a price on each cut, selects exactly, and moves the prices, `worth` in all at first, until the cuts are about met. */
export function* pickWithin(sheet: CostSheet, cuts: readonly Cut[], worth: number, run: Run): Task<Priced> {
  const { problem, costs } = sheet;
  const prices = cuts.map(() => worth / cuts.length);
  const highest = { lowerBound: 0, prices: [...prices] };
  const surcharge = perOption(problem);
  const courses = cuts.map(() => ({ gain: 2, rising: undefined as boolean | undefined }));
  let best: Choice | undefined;
  let last: Choice | undefined;
  for (let step = 0; step < PRICING_STEPS; step++) {
    for (const row of surcharge) row.fill(0);
    cuts.forEach(({ terms }, cut) => {
      for (const [group, row] of terms) row.forEach((term, option) => (surcharge[group][option] += prices[cut] * term));
    });
    let patience = problem.groups.length + MOST_BRANCHES;
    const { choice, lowerBound } = yield* pickCheapest(sheet, { surcharge, stop: () => run.stop() || patience-- <= 0 });
    if (cuts.length === 0) return { choice, lowerBound, prices };
    const bound = cuts.reduce((sum, { limit }, cut) => sum - prices[cut] * limit, lowerBound);
    if (bound > highest.lowerBound) Object.assign(highest, { lowerBound: bound, prices: [...prices] });
    if (!choice) break;
    const trimmed = yield* trim(sheet, cuts, (last = choice));
    if (trimmed && (!best || totalOf(costs, trimmed) < totalOf(costs, best))) best = trimmed;

    courses.forEach((course, cut) => {
      const excess = excessOf(cuts[cut], choice);
      if (course.rising !== undefined) course.gain *= course.rising === excess > 0 ? 1.8 : 0.4;
      course.rising = excess > 0;
      prices[cut] *= Math.min(4, Math.max(0.25, 1 + course.gain * excess));
    });
  }
  return { ...highest, choice: best ?? last };
}

/** A first guess at what deflection limits cost: if they governed every member, it would be all the steel. */
export function firstWorth(problem: SizingProblem, choice: Choice): number {
  return 0.3 * steelCostOf(problem, choice);
}
