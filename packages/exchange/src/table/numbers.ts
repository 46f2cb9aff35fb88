import { latinDigits } from "@kingpost/sections";

export type DecimalSign = "." | ",";

/** Whole digits, plain or in groups of three (or of two before the last three, as in India), then the fraction. */
function numberPattern(decimal: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group} ]\d{3})+|[1-9]\d?(?:[${group}]\d{2})+[${group}]\d{3}`;
  return new RegExp(String.raw`^([+-]?)(${grouped}|\d*)(?:[${decimal}٫](\d*))?(e[+-]?\d+)?$`, "i");
}

const PATTERNS = { ".": numberPattern(".", ","), ",": numberPattern(",", ".") };
const PLAIN = /^-?\d+(?:[.,]\d+)?$/;

function normalise(text: string): string {
  // Superscripts must not become digits, so 10³ stays unreadable.
  const compatible = text.replace(/[^²³¹⁰-⁹]+/g, (run) => run.normalize("NFKC"));
  // The Arabic decimal sign is kept apart from the point, because it is never a thousands separator.
  return compatible
    .replace(/[٠-٩۰-۹]+/g, latinDigits)
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replaceAll("،", ",")
    .replace(/[\s'’٬]+/g, " ")
    .trim()
    .replace(/^\((.+)\)$/, "-$1")
    .replace(/^([^-+].*)-$/, "-$1")
    .replace(/^([+-]) /, "$1");
}

/**
 * A number as people write it, or undefined. With `"either"`, a lone point or comma is the decimal sign, which suits a
 * typed field; a file should settle its sign first, since there 1,234 may be a thousand and more.
 */
export function parseNumber(text: string, decimal: DecimalSign | "either" = "either"): number | undefined {
  if (!/\p{Nd}/u.test(text)) return undefined;
  const plain = PLAIN.test(text) ? text : normalise(text);
  if (decimal === "either") {
    const [first, second] = plain.includes(".") ? ([".", ","] as const) : ([",", "."] as const);
    return parseNumber(plain, first) ?? parseNumber(plain, second);
  }
  const [, sign, whole = "", fraction = "", exponent = ""] = PATTERNS[decimal].exec(plain) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** The decimal sign that some of the texts need and none rules out. */
export function evidentDecimalSign(texts: Iterable<string>): DecimalSign | "mixed" | undefined {
  let evident: DecimalSign | undefined;
  for (const text of texts) {
    if (!/[.,،]/.test(text)) continue;
    const [point, comma] = [parseNumber(text, ".") !== undefined, parseNumber(text, ",") !== undefined];
    if (point === comma) continue;
    const needed = point ? "." : ",";
    if (evident && evident !== needed) return "mixed";
    evident = needed;
  }
  return evident;
}
