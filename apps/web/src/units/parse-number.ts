import { latinDigits } from "@kingpost/sections";

export type ParsedNumber = { value: number } | { fault: "notNumber" | "ambiguous" };

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads a number as people type it: a decimal point or comma, Arabic digits, any minus sign, grouped thousands.
 * "1,250" is refused, since a wrong guess would be out by a factor of a thousand.
 */
export function parseNumber(text: string): ParsedNumber {
  let plain = latinDigits(text.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replaceAll("،", ",")
    .trim()
    .replace(/(?<=\d)[\s'’٬](?=\d{3}(\D|$))/g, "");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return { fault: "ambiguous" };
  if (/^[+-]?\d{1,3}(,\d{3})+(\.\d*|,\d{3})$/.test(plain)) plain = plain.replaceAll(",", "");
  else if (/^[+-]?\d{1,3}(\.\d{3})+(,\d*|\.\d{3})$/.test(plain)) plain = plain.replaceAll(".", "");
  plain = plain.replace(",", ".");
  return PLAIN.test(plain) && Number.isFinite(Number(plain)) ? { value: Number(plain) } : { fault: "notNumber" };
}
