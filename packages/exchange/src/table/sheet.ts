/** A workbook's numbers stay numbers, so that no decimal sign is ever guessed for them. */
export type Cell = string | number;

export interface Sheet {
  /** Absent for text. */
  name?: string;
  /** Absent for a workbook. */
  delimiter?: string;
  /** Empty rows are kept, so that a message counts rows as a spreadsheet does. */
  rows: Cell[][];
}

const WRAPPED = /^=?"(.*)"$/s;

/** A cell without what cannot be seen in it, nor the quotes that protect text from a spreadsheet. */
export function cleanCell(text: string): string {
  if (/^[\w.,+-]*$/.test(text)) return text;
  const visible = text.replace(/[\s\p{Cc}]+/gu, " ").replace(/(?!\u200c)\p{Cf}/gu, "");
  return visible
    .normalize("NFC")
    .trim()
    .replace(WRAPPED, "$1")
    .replace(/^'(?!.*')/, "")
    .trim();
}

/** A, B, … Z, AA: the column's name in a spreadsheet. */
export function columnLetter(index: number): string {
  return (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Where a problem is; both indices count from 0. */
export function place(row: number, column?: number): string {
  return column === undefined ? `row ${row + 1}` : `row ${row + 1}, column ${columnLetter(column)}`;
}
