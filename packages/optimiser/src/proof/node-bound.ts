import { cheapestCells, emptyCells, mark, type Cells } from "../selection/cells";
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

/** The table with the cuts priced into it; `behind` is the option of each entry. */
function priceIn(
  space: Space,
  { alive, starts }: Narrowed,
  prices: readonly number[],
): { cells: Cells; behind: Int32Array; priced: Float64Array } {
  const { groups, types } = space.problem;
  const priced = new Float64Array(alive.length);
  for (let place = 0; place < alive.length; place++) priced[place] = space.cost[alive[place]];
  space.cuts.forEach(({ terms }, cut) => {
    if (prices[cut] > 0)
      for (let place = 0; place < alive.length; place++) priced[place] += prices[cut] * terms[alive[place]];
  });
  const cells = emptyCells(groups.length, types.length, alive.length);
  const behind = new Int32Array(alive.length);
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
  return { cells, behind, priced };
}

function total(values: Float64Array, cells: Int32Array): number {
  return cells.reduce((sum, cell) => sum + values[cell], 0);
}

/** A lower bound on the designs that are left, raised by subgradient steps on the prices of the cuts. */
export function boundNode(space: Space, node: Narrowed, from: Multipliers, cutoff: number, effort: number): NodeBound {
  const { maxTypes, prices: tariff, fixedMass, types } = space.problem;
  const { alive, open } = node;
  const searching = maxTypes - open.length > 1;
  let prices = space.cuts.map((_, cut) => from.prices[cut] ?? 0);
  let { bids } = from;
  let best: Omit<NodeBound, "work"> | undefined;
  let candidate: Int32Array | undefined;
  let [scale, work] = [1, 0];
  for (let step = 0; ; step++) {
    const { cells, behind, priced } = priceIn(space, node, prices);
    const offset = space.cuts.reduce((sum, { limit }, cut) => sum - prices[cut] * limit, tariff.steel * fixedMass);
    const limits = { open, maxTypes, charge: tariff.sectionType, cutoff: Math.max(1, cutoff - offset) };
    const relaxed = boundTypes(cells, limits, 12 + 2 * effort, bids);
    const bound = relaxed.bound + offset;
    work += (alive.length + 100) * (searching ? 12 : 2);
    ({ bids } = relaxed);

    const served = cheapestCells(cells, mark(types.length, relaxed.chosen));
    const whole = !served.includes(-1);
    const leaning = (
      whole ? served : cheapestCells(cells).map((any, row) => (served[row] < 0 ? any : served[row]))
    ).map((entry) => behind[entry]);
    const excess = space.cuts.map(({ terms, limit }) => total(terms, leaning) - limit);
    if (
      whole &&
      excess.every((it) => it <= 0) &&
      (!candidate || total(space.cost, leaning) < total(space.cost, candidate))
    ) {
      candidate = leaning;
    }
    if (!best || bound > best.bound) {
      const bounds = priced.map(
        (cost, place) => offset + boundWith(relaxed, space.group[alive[place]], space.type[alive[place]], cost),
      );
      best = { bound, bounds, leaning, prices, bids };
    } else scale /= 2;

    const slope = excess.map((it, cut) => (it < 0 && prices[cut] === 0 ? 0 : it));
    const norm = slope.reduce((sum, it) => sum + it * it, 0);
    if (step >= effort || bound >= cutoff || norm === 0) return { ...best, candidate, work };
    const aim = Math.min(1.0005 * cutoff, best.bound + 0.2 * Math.abs(best.bound));
    // Near the top the slope is slight and Polyak's step far too long, so a step is held to the size of the prices.
    const longest = Math.max(0.05 * Math.abs(aim), ...prices) / Math.sqrt(norm);
    const length = scale * Math.min(longest, (aim - bound) / norm);
    prices = prices.map((price, cut) => Math.max(0, price + length * slope[cut]));
  }
}
