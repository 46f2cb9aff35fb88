import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Tabs } from "../../ui/tabs";
import { display, useDisplay } from "../display";
import { OptimisePanel } from "../optimise/optimise-panel";
import { SelectionPanel } from "./selection-panel";
import { Summary } from "./summary";

const PANELS = { summary: <Summary />, selection: <SelectionPanel />, optimise: <OptimisePanel /> };

export function Inspector(): ReactNode {
  const t = useTranslations("workbench.panels");
  const panel = useDisplay((state) => state.panel);
  const tabs = (Object.keys(PANELS) as (keyof typeof PANELS)[]).map((value) => ({
    value,
    label: t(value),
    content: PANELS[value],
  }));
  return (
    <Tabs
      label={t("label")}
      tabs={tabs}
      value={panel}
      onChange={(chosen) => display({ panel: chosen })}
      className="flex-1"
    />
  );
}
