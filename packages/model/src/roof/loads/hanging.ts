import { InputError, problem } from "../../errors";
import { defineMessages } from "../../text";
import { between, neighbours } from "../layout";
import { RoofCase, type Building } from "./roof-case";

/** m; a load this close to a node hangs from it. */
const AT_NODE = 0.01;

const say = defineMessages({
  beyondSpan: ["The load is beyond the span of {span} m.", "الحمل خارج المجاز البالغ {span} m."],
  place: ["At {x} m from the left support.", "على بعد {x} m من المسند الأيسر."],
});

/** From the bottom chord, or from the rafters of a frame. */
export function hang({ roof, structure }: Building, loadCase: RoofCase, kind: "permanent" | "imposed"): void {
  const { top, bottom, span } = structure.layout;
  const chord = bottom.length > 0 ? bottom : top;
  roof.loads?.hanging?.forEach(({ x, load, kind: own = "imposed" }, index) => {
    if (own !== kind) return;
    const stretch = neighbours(chord).find(([, to]) => x <= to.x + AT_NODE);
    if (!stretch) throw new InputError([problem(`roof.loads.hanging[${index}].x`, say.beyondSpan({ span }))]);
    const [from, to] = stretch;
    const place =
      stretch.find((node) => Math.abs(node.x - x) <= AT_NODE) ?? between(from, to, (x - from.x) / (to.x - from.x));
    loadCase.at(place, { fy: -loadCase.trace.given("F", load, { note: say.place({ x }) }) });
  });
}

export function hangingCases(building: Building): RoofCase[] {
  if (!building.roof.loads?.hanging?.some(({ kind }) => kind !== "permanent")) return [];
  const loadCase = new RoofCase({ id: "P", kind: "imposed", offRoof: true }, building.structure);
  hang(building, loadCase, "imposed");
  return [loadCase];
}
