import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { writeCsv } from "../src/csv";

it("writes text that a spreadsheet will not run, and numbers as numbers", () => {
  expect(writeCsv([["=1+1\nx", "a,b", -1.5]])).toBe(`\uFEFF"'=1+1\nx","a,b",-1.5\r\n`);
});

it("starts no formula, whether a spreadsheet splits at commas or semicolons", () => {
  const unit = fc.constantFrom("=", "+", "-", "@", ";", ",", '"', "\n", "\t", " ", "س");
  const property = fc.property(fc.string({ unit }), (given) => {
    const csv = writeCsv([["first", given, "last"]]);
    expect(Papa.parse<string[]>(csv, { delimiter: ",", newline: "\r\n" }).data[0]).toHaveLength(3);
    for (const delimiter of [",", ";"]) {
      for (const cell of Papa.parse<string[]>(csv, { delimiter }).data.flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("loses no row between the chunks of a long table", () => {
  const numbers = [...Array(1234).keys()];
  expect(writeCsv(numbers.map((number) => [number]))).toBe(`\uFEFF${numbers.join("\r\n")}\r\n`);
});
