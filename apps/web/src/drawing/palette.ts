import type { MemberAssessment } from "@kingpost/core-checks";
import { formatUtilisation } from "../units/units";
import type { MemberStyle } from "./truss";

// No meaning rests on hue alone: each style also differs in lightness, width or dashes.

export const UTILISATION_BANDS = [
  { upTo: 0.4, label: "≤ 0.4", colour: "var(--color-load-1)", width: 3 },
  { upTo: 0.7, label: "≤ 0.7", colour: "var(--color-load-2)", width: 3.5 },
  { upTo: 0.9, label: "≤ 0.9", colour: "var(--color-load-3)", width: 4.25 },
  { upTo: 1, label: "≤ 1.0", colour: "var(--color-load-4)", width: 5 },
];
export const FAILING = { label: "> 1.0", colour: "var(--color-overload)", width: 6.5, dash: "9 4" };
export const UNCHECKED = { colour: "var(--color-edge)", width: 2.5, dash: "2 5" };
export const PLAIN = { colour: "var(--color-edge)", width: 2.5 };

export function bandOf(utilisation: number): MemberStyle {
  return UTILISATION_BANDS.find(({ upTo }) => utilisation <= upTo) ?? FAILING;
}

export function utilisationStyle({
  status,
  utilisation,
}: Pick<MemberAssessment, "status" | "utilisation">): MemberStyle {
  if (status === "not-checked") return UNCHECKED;
  return { ...(status === "fail" ? FAILING : bandOf(utilisation)), label: formatUtilisation(utilisation) };
}

const SERIES_COLOURS = 6;
const SERIES_DASHES = [undefined, "14 4", "4 3", "14 3 3 3", "8 3"];

/** For the nth of some kinds, such as section types. */
export function seriesStyle(index: number): MemberStyle {
  return {
    colour: `var(--color-series-${(index % SERIES_COLOURS) + 1})`,
    dash: SERIES_DASHES[index % SERIES_DASHES.length],
    width: 4,
  };
}
