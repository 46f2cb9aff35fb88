import { latinDigits } from "@kingpost/sections";

/** The words of a text, without letter case, accents, punctuation, the Arabic article or Arabic spelling variants. */
export function wordsOf(text: string): string[] {
  return latinDigits(text.normalize("NFKD"))
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}ـ]/gu, "")
    .replaceAll("ة", "ه")
    .replace(/[ىی]/g, "ي")
    .replaceAll("ı", "i")
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => word.replace(/^ال(?=..)/, ""))
    .filter(Boolean);
}

/** Equal for any two spellings of a name: "Out-of-plane Length" and "outOfPlaneLength". */
export function fold(text: string): string {
  return wordsOf(text).join("");
}

/** Meanings by their folded spellings, from lists separated by `|`. */
export function vocabulary<Meaning extends string>(spellings: Record<Meaning, string>): Map<string, Meaning> {
  const entries = Object.entries(spellings) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, list]) => list.split("|").map((name) => [fold(name), meaning] as const)));
}

export const YES_OR_NO = vocabulary({ yes: "yes|y|true|1|x|نعم", no: "no|n|false|0|لا" });
