"use client";

import type { MemberChange } from "@kingpost/store/records";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Legend } from "../../drawing/legend";
import { FAILING, UTILISATION_BANDS, utilisationStyle } from "../../drawing/palette";
import type { MemberStyle, Selection, Truss } from "../../drawing/truss";
import { TrussDrawing } from "../../drawing/truss-drawing";
import { boundsOf } from "../../drawing/viewport";
import { Card } from "../../ui/page";
import { Segmented } from "../../ui/segmented";
import { CHANGE_STYLES } from "./change-styles";

export const SIDES = ["before", "after"] as const;

interface Props {
  trusses: Record<(typeof SIDES)[number], Truss | undefined>;
  members: MemberChange[];
  selected?: Selection;
  onSelect: (selection: Selection | undefined) => void;
}

/** One above the other, to one scale. */
export function CompareDrawings({ trusses, members, ...selection }: Props): ReactNode {
  const t = useTranslations("library");
  const [view, setView] = useState<"changes" | "utilisation">("changes");
  const changes = new Map(members.map((member) => [member.id, member]));
  const bounds = boundsOf(SIDES.flatMap((side) => trusses[side]?.nodes ?? []));

  const style = (id: string, side: (typeof SIDES)[number]): MemberStyle => {
    const member = changes.get(id);
    const state = member?.[side];
    if (!member || !state) return {};
    if (view === "utilisation") return utilisationStyle({ status: state.status, utilisation: state.utilisation ?? 0 });
    return {
      ...CHANGE_STYLES[member.change],
      label: ["none", "moved"].includes(member.change) ? undefined : state.section,
    };
  };
  const kinds = (Object.keys(CHANGE_STYLES) as MemberChange["change"][]).filter((kind) =>
    members.some(({ change }) => change === kind),
  );
  const legend = kinds.map((kind) => ({ ...CHANGE_STYLES[kind], label: t(`compare.kinds.${kind}`) }));
  const options = [
    { value: "changes" as const, label: t("compare.changes") },
    { value: "utilisation" as const, label: t("utilisation") },
  ];
  return (
    <Card
      title={t("design.drawing")}
      actions={<Segmented label={t("design.view")} value={view} options={options} onChange={setView} />}
    >
      {SIDES.map((side) => {
        const truss = trusses[side];
        return (
          truss && (
            <div key={side} className="relative overflow-hidden rounded-lg border">
              <TrussDrawing
                truss={truss}
                label={t(`compare.${side}`)}
                bounds={bounds}
                margin={{ x: 48, y: 32 }}
                memberStyle={(index) => style(truss.members[index].id, side)}
                className="h-56 lg:h-72"
                {...selection}
              />
              <h3 className="absolute start-3 top-2 font-semibold">{t(`compare.${side}`)}</h3>
            </div>
          )
        );
      })}
      <Legend items={view === "changes" ? legend : [...UTILISATION_BANDS, FAILING]} />
    </Card>
  );
}
