import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseGrid, parseNumber } from "../src/text";

describe("a typed number", () => {
  it.each([
    ["2.5", 2.5],
    ["2,5", 2.5],
    ["2,154", 2.154],
    [".5", 0.5],
    ["−3", -3],
    ["(3.5)", -3.5],
    ["3.5-", -3.5],
    ["\u200f-٣٫٥", -3.5],
    ["۱۲", 12],
    ["١٬٢٣٤٫٥", 1234.5],
    ["1 234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["1,234,567", 1234567],
    ["1,23,456.5", 123456.5],
    ["1.5E-03", 0.0015],
    ["１２.５", 12.5],
  ])("%s is %d", (text, value) => expect(parseNumber(text)).toBe(value));

  it.each(["", "-", ".", "1 2", "1.2.3", "12,34.5", "0x10", "Infinity", "1e999", "10³", "½", "5%", "2 m", "(-3)"])(
    "%j is none",
    (text) => expect(parseNumber(text)).toBeUndefined(),
  );

  it("comes back from the way that each locale writes it", () => {
    const signs = { "en-US": ".", "de-DE": ",", "fr-FR": ",", "de-CH": ".", "en-IN": ".", "ar-EG": ".", "sv-SE": "," };
    fc.assert(
      fc.property(
        fc.integer({ min: -2e9, max: 2e9 }),
        fc.constantFrom(...Object.keys(signs)),
        (thousandths, locale) => {
          const value = thousandths / 1000;
          expect(parseNumber(value.toLocaleString(locale), signs[locale])).toBe(value);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("a paste", () => {
  it.each([
    ["A\t1,5\r\n\r\nB\t2\r\n", [["A", "1,5"], [""], ["B", "2"]]],
    [
      'A; 1,5\n"B;C";2',
      [
        ["A", "1,5"],
        ["B;C", "2"],
      ],
    ],
    ["A,1.5,2", [["A", "1.5", "2"]]],
    ["1,5\n2,5", [["1,5"], ["2,5"]]],
    ["top chord", [["top chord"]]],
  ])("%j has its cells", (text, cells) => expect(parseGrid(text)).toEqual(cells));
});
