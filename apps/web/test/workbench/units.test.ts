import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, formatUtilisation, unitsOf } from "../../src/units/units";

const tonne = unitsOf("tonne");

test.each([
  ["length", 1600, 16],
  ["size", 0.8, 8],
  ["force", 30, 294.1995],
  ["moment", 100, 9.80665],
  ["lineLoad", 1, 9.80665],
  ["pressure", 50, 0.4903325],
  ["stress", 2.4, 235.3596],
  ["inertia", 81, 810_000],
] as const)("a %s of %d in tonnes and centimetres is %d in the file", (measure, shown, inFile) => {
  expect(tonne.fromShown(shown, measure)).toBe(inFile);
  expect(tonne.toShown(inFile, measure)).toBeCloseTo(shown, 9);
});

test("engine values are shown from N and mm", () => {
  const si = unitsOf("SI");
  expect([
    si.number(-114_970, "force"),
    si.number(2154, "length"),
    si.number(2.5e6, "moment"),
    si.number(3, "lineLoad"),
  ]).toEqual(["−115", "2.154", "2.5", "3"]);
  expect([tonne.number(294_199.5, "force"), tonne.number(9_806_650, "moment")]).toEqual(["30", "100"]);
});

test("round-off is shown as zero, and large numbers in full", () => {
  expect([-1e-9, 12_307.5, 0.8624].map((value) => formatNumber(value))).toEqual(["0", "12308", "0.862"]);
});

test("a utilisation reads as more than 1 just when it fails", () => {
  const readsAsFailing = (value: number) => Number(formatUtilisation(value)) > 1;
  fc.assert(
    fc.property(fc.double({ min: 0.98, max: 1.02, noNaN: true }), (value) => readsAsFailing(value) === value > 1),
    { seed: 1 },
  );
  expect(readsAsFailing(1 + 1e-12)).toBe(true);
});
