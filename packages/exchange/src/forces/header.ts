import { defineMessages } from "@kingpost/model";
import { withoutBrackets, type Heading } from "../table/heading";
import type { TableKind } from "../table/table";
import { quantityOf } from "../table/units";
import { fold, wordsOf } from "../table/words";
import { FIELDS, FORCE_WORDS, type Field } from "./fields";
import type { ForceSign } from "./options";

const say = defineMessages({
  noHeader: [
    'No header was found. One row must name a member column, a length (or station) column and the forces, as in "member, length (m), tension (kN), compression (kN)".',
    "لم يُعثر على صف العناوين. يجب أن يسمّي صف واحد عمود العنصر وعمود الطول (أو المحطة) والقوى، مثل «العنصر، الطول (m)، الشد (kN)، الضغط (kN)».",
  ],
});

const SENSE = String.raw`(tens(?:ion|ile)?|comp(?:ression|ressive)?|(?:ال|لل)?شد|(?:ال|لل)?ضغط)\.?`;
const SIGN = String.raw`(positive|negative|[+-]ve|\+|موجبة?|سالبة?|[-−](?=\s*(?:[),;=]|$))|(?<=[(,;]\s*)[-−])`;
const LINK = String.raw`(?:\s|[=:(]|\b(?:is|in|for)\b){0,8}`;
const SIGN_PHRASE = new RegExp(`${SENSE}${LINK}${SIGN}|${SIGN}${LINK}${SENSE}`, "giu");

/** The convention that a text states, as in "compression positive" or "+ve = tension". */
export function statedSign(text: string): ForceSign | undefined {
  const [match] = text.matchAll(SIGN_PHRASE);
  if (!match) return undefined;
  const isTension = /tens|شد/i.test(match[1] ?? match[4]);
  const isPositive = /pos|\+|موجب/i.test(match[2] ?? match[3]);
  return isTension === isPositive ? "tension-positive" : "compression-positive";
}

export interface Meaning {
  field: Field;
  /** For a force that belongs to one combination: its name. */
  combination?: string;
  sign?: ForceSign;
}

/** "ULS 1" of "compression, ULS 1". */
function labelledForce(label: string): Meaning | undefined {
  const words = label.split(/[\s_,:()[\]]+/).filter(Boolean);
  const kinds = new Set(words.map((word) => FORCE_WORDS.get(fold(word))));
  if (kinds.has("tension") && kinds.has("compression")) return undefined;
  const field = (["tension", "compression", "axial"] as const).find((kind) => kinds.has(kind));
  if (!field || isOtherForce(label)) return undefined;
  return { field, combination: words.filter((word) => !FORCE_WORDS.has(fold(word))).join(" ") || undefined };
}

const OTHER_FORCE =
  /^(capacity|resistance|allowable|(n[bct]?|pl)?rd|shear|reaction|weight|mass|[fqv][xyz123]|مقاومه|مسموح.*|قص|وزن)$/;

/** What has a unit of force, but is not known to be an axial force to design for. */
export function isOtherForce(label: string): boolean {
  return wordsOf(label).some((word) => OTHER_FORCE.test(word));
}

/** What a heading says by itself. */
export function meaningOf({ label, unit }: Heading): Meaning | undefined {
  const sign = statedSign(label);
  const name = sign ? label.replace(SIGN_PHRASE, " ") : label;
  // "Compression (−)" names its column and not a convention.
  const field = FIELDS.get(fold(name) || fold(label));
  const quantity = quantityOf(unit ?? "");
  if (field === "tension" && quantity === "moment") return { field: "torsion" };
  if (field) return { field, sign: fold(name) ? sign : undefined };
  if (quantity === "moment" && /^(m|my|m3|moment) (?!.*\b(out|z|rd)\b)/.test(wordsOf(name).join(" ")))
    return { field: "moment" };
  const force = quantity === "force" || !quantity ? labelledForce(name) : undefined;
  return force && (quantity || force.field !== "axial") ? { ...force, sign } : undefined;
}

/** A known heading but for what stands in its brackets, which is then a unit that is not known. */
export function fieldBeforeBrackets({ label }: Heading): Field | undefined {
  return FIELDS.get(fold(withoutBrackets(label)));
}

/** SAP2000's tables of geometry and loads name frames, lengths and forces too, and are not what is looked for. */
const MODEL_DATA = /^(iscurved|centroid[xyz]|loadpat)$/;

export const FORCE_TABLE: TableKind = {
  isHeader(headings) {
    const fields = headings.map((heading) => meaningOf(heading)?.field ?? fieldBeforeBrackets(heading));
    const has = (...wanted: Field[]): boolean => wanted.some((field) => fields.includes(field));
    if (headings.some(({ label }) => MODEL_DATA.test(fold(label)))) return false;
    return has("member", "label") && has("length", "station", "bucklingLength", "tension", "compression", "axial");
  },
  noHeader: say.noHeader(),
};
