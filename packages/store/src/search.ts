import { storable } from "./records";

const ARABIC_VARIANTS: Record<string, string> = { ٱ: "ا", ى: "ي", ی: "ي", ة: "ه", ک: "ك", ـ: "" };
/** SQL reads these as patterns. Their full-width twins, which NFKD has just removed from the text, stand in. */
const PATTERN_STAND_INS: Record<string, string> = { "%": "％", _: "＿", "\\": "＼" };
const REPLACEMENTS = new Map(Object.entries({ ...ARABIC_VARIANTS, ...PATTERN_STAND_INS, "×": "x", "٫": "." }));

/**
 * Text as it is searched: without case, accents, vowel marks, hamza or the variants that Arabic typists mix freely.
 * Folding both sides here makes SQLite and PostgreSQL agree, whatever their collation.
 */
export function fold(text: string): string {
  return storable(text)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{Mark}\p{Format}]/gu, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/./gu, (character) => REPLACEMENTS.get(character) ?? character);
}

/** The columns that stand for a name. Numbers are padded so that "Roof 2" sorts before "Roof 10". */
export function nameColumns(name: string): { name: string; searchKey: string; sortKey: string } {
  const searchKey = fold(name);
  const padded = searchKey.replace(/(?<![\d.])\d+/g, (digits) => digits.padStart(8, "0"));
  return { name, searchKey, sortKey: [...padded].slice(0, 200).join("") };
}
