import { parseNumber } from "./numbers";
import { cleanCell } from "./sheet";

interface Token {
  text: string;
  start: number;
  end: number;
}

/** Two spaces part cells; in a line that has no such gap, one does. A unit in brackets stays with its heading. */
function tokensOf(line: string): Token[] {
  const pattern = /\S\s{2,}\S/.test(line) ? /\S+(?: \S+)*/g : /\S+(?: [([]\S+)*/g;
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** Puts each token under the heading that it overlaps most, or lies nearest to. */
function underHeadings(tokens: Token[], headings: Token[]): string[] {
  const cells = headings.map(() => "");
  for (const token of tokens) {
    const overlaps = headings.map(({ start, end }) => Math.min(end, token.end) - Math.max(start, token.start));
    const column = overlaps.indexOf(Math.max(...overlaps));
    // Two values under one heading must not read as one number with a space in it.
    cells[column] = cells[column] ? `${cells[column]} | ${token.text}` : token.text;
  }
  return cells;
}

/** Columns lined up with spaces, as analysis programs print them. An empty cell shows only by its position. */
export function splitAligned(text: string): string[][] {
  let headings: Token[] = [];
  return text.split("\n").map((line) => {
    if (/^\s*table:/i.test(line)) {
      headings = [];
      return [cleanCell(line)];
    }
    const tokens = tokensOf(line);
    const wordsOnly = tokens.every((token) => parseNumber(token.text) === undefined);
    if (wordsOnly && tokens.length > headings.length && tokens.length < 100) headings = tokens;
    const hasGaps = tokens.length > 1 && tokens.length < headings.length;
    return (hasGaps ? underHeadings(tokens, headings) : tokens.map((token) => token.text)).map(cleanCell);
  });
}
