"use client";

import { BOLT_GRADES, BOLT_SIZES, STEEL_GRADES, type CodeSettings, type Ends, type SteelGrade } from "@kingpost/model";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, type Option } from "../ui/field";
import { NumberField } from "../ui/number-field";

/** What a member is designed to, apart from its own forces and lengths. In a design file's units. */
export interface BasisSettings {
  code: CodeSettings;
  steel: { grade: SteelGrade };
  gusset: { thickness: number };
  ends: Ends;
}

export const USUAL_BASIS: BasisSettings = {
  code: { name: "EC3" },
  steel: { grade: "S275" },
  gusset: { thickness: 8 },
  ends: { type: "bolted", bolt: "M16", grade: "8.8" },
};

const CODES = {
  EC3: { name: "EC3" },
  UK: { name: "EC3", annex: "UK" },
  ECP205: { name: "ECP205" },
} as const;

const asOptions = <Value extends string>(values: readonly Value[]): Option<Value>[] =>
  values.map((value) => ({ value, label: value }));

/** Cells for a grid of two columns. */
export function BasisFields({
  value,
  onChange,
}: {
  value: BasisSettings;
  onChange: (value: BasisSettings) => void;
}): ReactNode {
  const t = useTranslations("calculator.basis");
  const { code, steel, gusset, ends } = value;
  const set = (change: Partial<BasisSettings>): void => onChange({ ...value, ...change });
  const isEcp = code.name === "ECP205";
  const chooseCode = (key: keyof typeof CODES): void =>
    set({ code: CODES[key], ...((key === "ECP205") !== isEcp && { steel: { grade: isEcp ? "S275" : "St37" } }) });
  return (
    <>
      <SelectField
        label={t("code")}
        value={code.name === "EC3" ? (code.annex === "UK" ? "UK" : "EC3") : "ECP205"}
        options={(["EC3", "UK", "ECP205"] as const).map((key) => ({ value: key, label: t(`codes.${key}`) }))}
        onChange={chooseCode}
      />
      <SelectField
        label={t("steel")}
        value={steel.grade}
        options={asOptions(STEEL_GRADES.filter((grade) => grade.startsWith("St") === isEcp))}
        onChange={(grade) => set({ steel: { grade } })}
      />
      <NumberField
        label={t("gusset")}
        measure="size"
        min={1}
        max={100}
        value={gusset.thickness}
        onChange={(thickness) => set({ gusset: { thickness } })}
      />
      <SelectField
        label={t("ends")}
        value={ends.type}
        options={(["bolted", "welded", "external"] as const).map((type) => ({ value: type, label: t(type) }))}
        onChange={(type) => set({ ends: type === "bolted" ? USUAL_BASIS.ends : { type } })}
      />
      {ends.type === "bolted" && (
        <>
          <SelectField
            label={t("bolt")}
            value={ends.bolt ?? "M16"}
            options={asOptions(BOLT_SIZES)}
            onChange={(bolt) => set({ ends: { ...ends, bolt } })}
          />
          <SelectField
            label={t("boltGrade")}
            value={ends.grade ?? "8.8"}
            options={asOptions(BOLT_GRADES)}
            onChange={(grade) => set({ ends: { ...ends, grade } })}
          />
        </>
      )}
    </>
  );
}
