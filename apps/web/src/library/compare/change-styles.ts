import type { MemberChange } from "@kingpost/store/records";
import { PLAIN } from "../../drawing/palette";
import type { MemberStyle } from "../../drawing/truss";

/** Each differs in width or dashes too, so that none rests on hue. */
export const CHANGE_STYLES: Record<MemberChange["change"], MemberStyle> = {
  section: { colour: "var(--color-series-1)", width: 6 },
  moved: { colour: "var(--color-series-2)", width: 4, dash: "12 4" },
  added: { colour: "var(--color-series-3)", width: 6, dash: "14 3 3 3" },
  removed: { colour: "var(--color-overload)", width: 5, dash: "4 4" },
  none: PLAIN,
};
