import { describe, expect, it } from "vitest";
import { selectTypes } from "../src/selection/select";
import { facilityModel, highsSolver } from "./support/highs";
import { seeded, type Random } from "./support/random";

/** Like a real table: length times area where the capacity suffices, with two capacities that do not go together. */
function sectionTable(random: Random, rows: number, types: number) {
  const sections = Array.from({ length: types }, () => random.integer(3, 60))
    .sort((a, b) => a - b)
    .map((area) => ({ area, tension: area * random.between(0.6, 1), buckling: area * random.between(0.2, 1) }));
  return Array.from({ length: rows }, () => {
    const [length, tension, buckling] = [random.integer(1, 5), 30 * random.next() ** 2, 25 * random.next() ** 2];
    return sections.map((it) => (it.tension >= tension && it.buckling >= buckling ? length * it.area : Infinity));
  });
}

/** No structure at all, so the Lagrangian bound has a gap and the branching must do the work. */
function wildTable(random: Random, rows: number, types: number) {
  const holes = random.between(0, 0.7);
  return Array.from({ length: rows }, () =>
    Array.from({ length: types }, () => (random.next() < holes ? Infinity : random.integer(1, 40))),
  );
}

function bruteForce(table: number[][], maxTypes: number, charge: number) {
  let best = Infinity;
  const extend = (from: number, least: number[], count: number) => {
    best = Math.min(
      best,
      least.reduce((a, b) => a + b, charge * count),
    );
    for (let type = from; count < maxTypes && type < table[0].length; type++) {
      extend(
        type + 1,
        least.map((cost, row) => Math.min(cost, table[row][type])),
        count + 1,
      );
    }
  };
  extend(
    0,
    table.map(() => Infinity),
    0,
  );
  return best;
}

describe("exact selection", { timeout: 120_000 }, () => {
  it.each([sectionTable, wildTable])("equals brute force on 600 tables of %o", (makeTable) => {
    let infeasible = 0;
    for (let seed = 0; seed < 600; seed++) {
      const random = seeded(seed);
      const table = makeTable(random, random.integer(1, 14), random.integer(1, 14));
      const [maxTypes, charge] = [random.integer(1, 5), random.pick([0, 0, 4, 30])];
      const { assignment, value, lowerBound } = selectTypes(table, { maxTypes, charge });
      expect([value, lowerBound], `seed ${seed}`).toEqual(Array(2).fill(bruteForce(table, maxTypes, charge)));
      if (!assignment) {
        infeasible++;
        continue;
      }
      const types = new Set(assignment).size;
      expect(types).toBeLessThanOrEqual(maxTypes);
      expect(assignment.reduce((sum, type, row) => sum + table[row][type], charge * types)).toBe(value);
    }
    expect(infeasible).toBeGreaterThan(10);
    expect(infeasible).toBeLessThan(400);
  });

  it("equals HiGHS on tables too large for brute force", async () => {
    const solve = await highsSolver();
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      const table = seed % 4 === 3 ? wildTable(random, 22, 22) : sectionTable(random, 40, 70);
      const [maxTypes, charge] = [random.integer(3, 8), random.pick([0, 15])];
      expect(selectTypes(table, { maxTypes, charge }).value).toBeCloseTo(
        solve(facilityModel(table, maxTypes, charge)),
        5,
      );
    }
  });

  it("brackets the optimum when it is stopped early", () => {
    let open = 0;
    for (let seed = 0; seed < 60; seed++) {
      const table = wildTable(seeded(seed), 25, 14);
      const { value, lowerBound } = selectTypes(table, { maxTypes: 4, stop: () => true });
      const optimum = bruteForce(table, 4, 0);
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      expect(value).toBeGreaterThanOrEqual(optimum);
      if (lowerBound < value) open++;
    }
    expect(open).toBeGreaterThan(0);
  });

  it.each([2 ** -40, 2 ** 60])("does not depend on the unit of cost: %d", (unit) => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const table = sectionTable(random, random.integer(1, 6), random.integer(1, 8));
      const scaled = table.map((costs) => costs.map((cost) => cost * unit));
      expect(selectTypes(scaled, { maxTypes: 2 }).value / unit).toBe(bruteForce(table, 2, 0));
    }
  });

  it("takes the first of equal types, and no type that it can do without", () => {
    const table = [
      [5, 5, 5, 5],
      [Infinity, 7, 7, 7],
    ];
    expect(selectTypes(table, { maxTypes: 4 }).assignment).toEqual([1, 1]);
  });
});
