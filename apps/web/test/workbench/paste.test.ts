import { parseNumber } from "@kingpost/exchange/text";
import { expect, test } from "vitest";
import { readPaste, type SheetColumn } from "../../src/workbench/tables/sheet";

const number = (key: string): SheetColumn => ({
  key,
  header: key,
  unit: "m",
  kind: "number",
  write: String,
  read: (text) => (parseNumber(text) === undefined ? { error: "no number" } : { value: parseNumber(text) }),
});
const COLUMNS: SheetColumn[] = [
  { key: "id", header: "المعرّف", kind: "text", write: String, read: (value) => ({ value }) },
  number("x"),
  number("y"),
];

test.each([
  ["tabs", "A\t1.5\t2\n"],
  ["Windows line ends and an empty line", "A\t1.5\t2\r\n\r\n"],
  ["decimal commas", "A\t1,5\t2"],
  ["semicolons", "A;1,5;2"],
  ["commas and quotes", '"A","1.5",2'],
  ["Arabic digits", "A\t١٫٥\t٢"],
  ["headings in another order", "Y (m)\tالمعرّف\tx [m]\n2\tA\t1.5"],
  ["empty cells beyond the table", "A\t1.5\t2\t\t"],
])("reads a row with %s", (_, text) => {
  expect(readPaste(text, COLUMNS, 0)).toEqual([{ id: "A", x: 1.5, y: 2 }]);
});

test("one column of decimal commas is not split at them", () => {
  expect(readPaste("1,5\n2,25\n", COLUMNS, 2)).toEqual([{ y: 1.5 }, { y: 2.25 }]);
});

test("the other numbers tell whether a comma marks decimals or thousands", () => {
  expect(readPaste("1,250\t0,5", COLUMNS, 1)).toEqual([{ x: 1.25, y: 0.5 }]);
  expect(readPaste("1,250\t0.5", COLUMNS, 1)).toEqual([{ x: 1250, y: 0.5 }]);
  expect(readPaste("1,250\t3", COLUMNS, 1)).toEqual({ kind: "ambiguous", text: "1,250" });
});

test("a bad cell, a foreign unit or a row that is too wide refuses it all", () => {
  expect(readPaste("id\tx\nA\t1\nB\t#REF!", COLUMNS, 0)).toEqual({
    kind: "cell",
    row: 3,
    column: "x",
    error: "no number",
  });
  expect(readPaste("id\tx (mm)\nA\t1500", COLUMNS, 0)).toEqual({ kind: "unit", column: "x", found: "mm", unit: "m" });
  expect(readPaste("1\t2\t3", COLUMNS, 1)).toEqual({ kind: "tooWide", row: 1 });
});
