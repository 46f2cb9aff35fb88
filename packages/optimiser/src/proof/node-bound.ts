import { cheapestCells, mark, type Cells } from "../selection/cells";
import { boundTypes, boundWith } from "../selection/lagrange";
import type { Narrowed, Space } from "./space";

/** The Lagrange multipliers, which a branch inherits: a price for each cut, and each group's bid. */
export interface Multipliers {
  prices: readonly number[];
  bids?: Float64Array;
}

export interface NodeBound extends Multipliers {
  bound: number;
  /** For each place in the list of options: a bound on the designs that take it. */
  bounds: Float64Array;
  /** Each group's option as the bound would have it. Together they may break the type limit or a cut. */
  leaning: Int32Array;
  /** The cheapest design met on the way that breaks neither. */
  candidate?: Int32Array;
  /** Options looked at, as a measure of the time taken. */
  work: number;
}

/** Each option's cost with the cuts priced in. The next call overwrites it. */
function priceIn(space: Space, { alive, starts }: Narrowed, prices: readonly number[]): Float64Array {
  const priced = space.scratch.priced.subarray(0, alive.length);
  for (let place = 0; place < alive.length; place++) priced[place] = space.cost[alive[place]];
  space.cuts.forEach(({ terms, groups: involved }, cut) => {
    for (const group of prices[cut] > 0 ? involved : []) {
      for (let place = starts[group]; place < starts[group + 1]; place++)
        priced[place] += prices[cut] * terms[alive[place]];
    }
  });
  return priced;
}

/** The table of groups by types; `behind` is the option of each entry. The next call overwrites both. */
function tableOf(
  space: Space,
  { alive, starts }: Narrowed,
  priced: Float64Array,
): { cells: Cells; behind: Int32Array } {
  const { groups, types } = space.problem;
  const { cells, behind } = space.scratch;
  const entryOfType = new Int32Array(types.length).fill(-1);
  let count = 0;
  for (let group = 0; group < groups.length; group++) {
    for (let place = starts[group]; place < starts[group + 1]; place++) {
      const type = space.type[alive[place]];
      const repeated = entryOfType[type] >= cells.start[group];
      if (repeated && priced[place] >= cells.cost[entryOfType[type]]) continue;
      if (!repeated) entryOfType[type] = count++;
      const entry = entryOfType[type];
      cells.type[entry] = type;
      cells.cost[entry] = priced[place];
      behind[entry] = alive[place];
    }
    cells.start[group + 1] = count;
  }
  return { cells, behind };
}

function total(values: Float64Array, cells: Int32Array): number {
  return cells.reduce((sum, cell) => sum + values[cell], 0);
}

interface Point extends Multipliers {
  bound: number;
  leaning: Int32Array;
  /** Whether the leaning keeps the type limit. */
  whole: boolean;
  /** By how much it breaks each cut, which is also the slope of the bound in that cut's price. */
  excess: number[];
  bounds(): Float64Array;
}

function pointAt(space: Space, node: Narrowed, from: Multipliers, cutoff: number, steps: number): Point {
  const { maxTypes, prices: tariff, fixedMass, types } = space.problem;
  const { alive, open } = node;
  const { prices } = from;
  const { cells, behind } = tableOf(space, node, priceIn(space, node, prices));
  const offset = space.cuts.reduce((sum, { limit }, cut) => sum - prices[cut] * limit, tariff.steel * fixedMass);
  const limits = { open, maxTypes, charge: tariff.sectionType, cutoff: Math.max(1, cutoff - offset) };
  const relaxed = boundTypes(cells, limits, steps, from.bids);
  const served = cheapestCells(cells, mark(types.length, relaxed.chosen));
  const whole = !served.includes(-1);
  const entries = whole ? served : cheapestCells(cells).map((any, row) => (served[row] < 0 ? any : served[row]));
  const leaning = entries.map((entry) => behind[entry]);
  return {
    prices,
    bids: relaxed.bids,
    bound: relaxed.bound + offset,
    leaning,
    whole,
    excess: space.cuts.map(({ terms, limit }) => total(terms, leaning) - limit),
    bounds: () =>
      priceIn(space, node, prices).map(
        (cost, place) => offset + boundWith(relaxed, space.group[alive[place]], space.type[alive[place]], cost),
      ),
  };
}

/** A search for one price ends when it could close no more than this share of the way to the cutoff. */
const NOT_WORTH_IT = 0.02;

/** The bound is concave in a price: steps outwards until the slope turns, then goes to where the two tangents meet. */
function nextPrice(cut: number, cutoff: number, rising?: Point, falling?: Point): number | undefined {
  if (rising && falling) {
    const [low, high, up, down] = [rising.prices[cut], falling.prices[cut], rising.excess[cut], falling.excess[cut]];
    const price = (falling.bound - rising.bound + up * low - down * high) / (up - down);
    const best = Math.max(rising.bound, falling.bound);
    const gain = rising.bound + up * (price - low) - best;
    return price > low && price < high && gain > NOT_WORTH_IT * Math.min(best, cutoff - best) ? price : undefined;
  }
  const { prices, excess, bound } = rising ?? (falling as Point);
  const step = Math.min(
    (1.001 * cutoff - bound) / Math.abs(excess[cut]),
    Math.max(2 * prices[cut], 0.3 * Math.abs(bound)),
  );
  if (rising) return prices[cut] + step;
  return prices[cut] > 0 ? Math.max(0, prices[cut] - step) : undefined;
}

/** A lower bound on the designs that are left, from `effort` tries at the prices of the cuts, one cut at a time. */
export function boundNode(space: Space, node: Narrowed, from: Multipliers, cutoff: number, effort: number): NodeBound {
  const steps = Math.min(50, 12 + 2 * effort);
  let candidate: Int32Array | undefined;
  let tries = 0;
  const tryPrices = (multipliers: Multipliers): Point => {
    const point = pointAt(space, node, multipliers, cutoff, steps);
    const { whole, excess, leaning } = point;
    const cheaper = !candidate || total(space.cost, leaning) < total(space.cost, candidate);
    if (whole && cheaper && excess.every((it) => it <= 0)) candidate = leaning;
    tries++;
    return point;
  };

  const prices = space.cuts.map((_, cut) => from.prices[cut] ?? 0);
  let best = tryPrices({ prices, bids: from.bids });
  const untried = new Set(prices.keys());
  while (untried.size > 0) {
    const slope = (cut: number): number => (best.prices[cut] > 0 ? Math.abs(best.excess[cut]) : best.excess[cut]);
    const cut = [...untried].reduce((steepest, next) => (slope(next) > slope(steepest) ? next : steepest));
    untried.delete(cut);
    let rising: Point | undefined;
    let falling: Point | undefined;
    for (let point = best; point.excess[cut] !== 0 && tries <= effort && best.bound < cutoff;) {
      if (point.excess[cut] > 0) rising = point;
      else falling = point;
      const price = nextPrice(cut, cutoff, rising, falling);
      if (price === undefined) break;
      point = tryPrices({ prices: point.prices.with(cut, price), bids: point.bids });
      if (point.bound > best.bound) best = point;
    }
  }
  const work = tries * (node.alive.length + 100) * (space.problem.maxTypes - node.open.length > 1 ? 3 + steps / 2 : 2);
  const { bound, leaning, bids } = best;
  return { bound, bounds: best.bounds(), leaning, prices: best.prices, bids, candidate, work };
}
