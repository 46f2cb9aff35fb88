import Papa from "papaparse";

export type Cell = string | number | boolean | undefined;

/** Text that a spreadsheet would run as a formula. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const ROWS_AT_ONCE = 500;

/** CSV as Excel opens it with a double click: UTF-8 with a mark, so Arabic is intact, and with text kept as text. */
export async function* spreadsheet(rows: Iterable<Cell[]>): AsyncGenerator<string> {
  let lines = ["\uFEFF"];
  for (const row of rows) {
    // Where the list separator is a semicolon, one inside a text would start a cell of its own.
    const cells = row.map((cell) =>
      typeof cell === "string" ? cell.replace(/([;\t\r\n])(?= *[=+\-@])/g, "$1'") : cell,
    );
    lines.push(`${Papa.unparse([cells], { escapeFormulae: FORMULA })}\r\n`);
    if (lines.length < ROWS_AT_ONCE) continue;
    yield lines.join("");
    lines = [];
  }
  yield lines.join("");
}

export function rounded(value: number | undefined, digits: number): number | undefined {
  return value === undefined ? undefined : Number(value.toFixed(digits));
}
