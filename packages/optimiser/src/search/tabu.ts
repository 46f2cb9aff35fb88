import type { Random } from "./random";

export interface Item {
  cost: number;
  type: number;
  /** Its part in each row. */
  column: Float64Array;
}

/** Takes `item` from the menu of `variable`. */
export interface Change {
  variable: number;
  item: number;
}

/** One item is taken from each menu, at least cost, so that no row's sum is above zero and few enough types are used. */
export interface Knapsack {
  menus: Item[][];
  /** What may be done in one step. */
  moves: Change[][];
  /** How many groups have each type, those without a menu included. */
  typeCounts: Map<number, number>;
  maxTypes: number;
  typeCharge: number;
  /** Where the walk stands: its items, its value, and the rows' sums. */
  picks: number[];
  value: number;
  rows: Float64Array;
  /** The price of a unit of excess in each row. It rises while the row is broken. */
  weights: Float64Array;
}

const STEPS_PER_VARIABLE = 3;
const LEAST_STEPS = 24;
const RISE = 1.25;
const FALL = 0.8;

function take(knapsack: Knapsack, { variable, item }: Change): void {
  const { menus, picks, rows, typeCounts, typeCharge } = knapsack;
  const [from, to] = [menus[variable][picks[variable]], menus[variable][item]];
  for (let row = 0; row < rows.length; row++) rows[row] += to.column[row] - from.column[row];
  const typesBefore = typeCounts.size;
  const left = (typeCounts.get(from.type) ?? 0) - 1;
  if (left === 0) typeCounts.delete(from.type);
  else typeCounts.set(from.type, left);
  typeCounts.set(to.type, (typeCounts.get(to.type) ?? 0) + 1);
  knapsack.value += to.cost - from.cost + typeCharge * (typeCounts.size - typesBefore);
  picks[variable] = item;
}

function penaltyOf({ rows, weights }: Knapsack): number {
  let penalty = 0;
  for (let row = 0; row < rows.length; row++) if (rows[row] > 0) penalty += weights[row] * rows[row];
  return penalty;
}

/** The penalised value after a move, or anything above `bar` once it is sure to be. */
function scoreOf(knapsack: Knapsack, move: readonly Change[], bar: number): number {
  const { menus, picks, rows, weights, typeCounts, maxTypes, typeCharge } = knapsack;
  if (move.length > 1) {
    const undo = move.map(({ variable }) => ({ variable, item: picks[variable] }));
    for (const change of move) take(knapsack, change);
    const score = typeCounts.size > maxTypes ? Infinity : knapsack.value + penaltyOf(knapsack);
    for (const change of undo) take(knapsack, change);
    return score;
  }
  const { variable, item } = move[0];
  const from = menus[variable][picks[variable]];
  const to = menus[variable][item];
  let score = knapsack.value + to.cost - from.cost;
  if (from.type !== to.type && (typeCharge > 0 || typeCounts.size >= maxTypes)) {
    const added = (typeCounts.has(to.type) ? 0 : 1) - (typeCounts.get(from.type) === 1 ? 1 : 0);
    if (typeCounts.size + added > maxTypes) return Infinity;
    score += typeCharge * added;
  }
  const gained = to.column;
  const lost = from.column;
  for (let row = 0; row < rows.length && score < bar; row++) {
    const sum = rows[row] + gained[row] - lost[row];
    if (sum > 0) score += weights[row] * sum;
  }
  return score;
}

/**
 * A tabu walk that crosses back and forth over the limits. It leaves the knapsack at the cheapest point below `cutoff`
 * that keeps them all, and says whether there was one. With no cutoff, the nearest miss will do.
 */
export function walk(knapsack: Knapsack, cutoff: number, random: Random): boolean {
  const { menus, moves, picks, rows, weights } = knapsack;
  const bannedUntil = menus.map((menu) => new Int32Array(menu.length));
  let best: { picks: number[]; value: number; excess: number } | undefined;
  const steps = Math.max(LEAST_STEPS, STEPS_PER_VARIABLE * menus.length);
  for (let step = 1; step <= steps; step++) {
    let chosen: Change[] | undefined;
    let bar = Infinity;
    for (const move of moves) {
      const { variable, item } = move[0];
      if (picks[variable] === item || bannedUntil[variable][item] > step) continue;
      const score = scoreOf(knapsack, move, bar);
      if (score >= bar) continue;
      bar = score;
      chosen = move;
    }
    for (const change of chosen ?? []) {
      bannedUntil[change.variable][picks[change.variable]] = step + 3 + random.below(6);
      take(knapsack, change);
    }

    let excess = 0;
    for (let row = 0; row < rows.length; row++) {
      if (rows[row] <= 0) continue;
      excess += rows[row];
      weights[row] *= RISE;
    }
    if (excess === 0) for (let row = 0; row < rows.length; row++) weights[row] *= FALL;
    const { value } = knapsack;
    const wanted = cutoff === Infinity || (excess === 0 && value < cutoff);
    if (wanted && (!best || excess < best.excess || (excess === best.excess && value < best.value))) {
      best = { picks: [...picks], value, excess };
    }
  }
  best?.picks.forEach((item, variable) => take(knapsack, { variable, item }));
  return best !== undefined;
}
