import {
  DEFAULT_MAX_SECTION_TYPES,
  DEFAULT_PRICES,
  OBJECTIVES,
  ROLES,
  TYPE_COUNTS,
  type Prices,
  type Role,
} from "@kingpost/model";
import { ARRANGEMENTS } from "@kingpost/sections";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useSectionReader } from "../../checks/section-field";
import { Disclosure } from "../../ui/disclosure";
import { Checkbox, TextField } from "../../ui/field";
import { NumberField, useRejectedInput } from "../../ui/number-field";
import { useExplicitFile, useFile } from "../files";
import { FieldGrid, FileNumber, FileSelect, setField, useFieldErrors } from "../forms/file-fields";
import { useRuns } from "./runs";

/** Section names with commas between, taken when the field is left. */
function NameList({ field }: { field: "stock" | "candidates" }): ReactNode {
  const t = useTranslations("workbench.constraints");
  const file = useFile();
  const read = useSectionReader(file.sections?.map(({ id }) => id));
  const [typed, setTyped] = useState<{ text: string; error?: string }>();
  const engineError = useFieldErrors()(`optimise.${field}`);
  useRejectedInput(Boolean(typed?.error));
  const commit = (): void => {
    if (!typed) return;
    const names = typed.text
      .split(/[,;،\t]|\s+(?=2?L)/i)
      .map((name) => name.trim())
      .filter(Boolean);
    const wrong = names.find((name) => read(name).error);
    setTyped(wrong ? { ...typed, error: `\u2068${wrong}\u2069: ${read(wrong).error}` } : undefined);
    if (!wrong) setField(`optimise.${field}`, names.length > 0 ? names.map((name) => read(name).value) : undefined);
  };
  return (
    <TextField
      label={t(field)}
      className="col-span-2"
      dir="ltr"
      placeholder="L50x50x5, L60x60x6, L75x50x6"
      value={typed?.text ?? file.optimise?.[field]?.join(", ") ?? ""}
      error={typed?.error ?? engineError}
      onChange={(text) => setTyped({ text })}
      onBlur={commit}
      onKeyDown={(event) => event.key === "Enter" && commit()}
    />
  );
}

function Arrangements({ role }: { role: Role }): ReactNode {
  const t = useTranslations("workbench");
  const allowed = useFile().optimise?.arrangements?.[role] ?? [];
  const choose = (toggled: string, on: boolean): void => {
    const chosen = ARRANGEMENTS.filter((name) => (name === toggled ? on : allowed.includes(name)));
    setField(`optimise.arrangements.${role}`, chosen.length > 0 ? chosen : undefined);
  };
  return (
    <fieldset>
      <legend className="text-xs font-medium text-muted">{t(`roleGroups.${role}`)}</legend>
      <div className="flex gap-4">
        {ARRANGEMENTS.map((name) => (
          <Checkbox
            key={name}
            label={t(`constraints.${name}`)}
            checked={allowed.includes(name)}
            onChange={(on) => choose(name, on)}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function Constraints(): ReactNode {
  const t = useTranslations("workbench.constraints");
  const { optimise } = useFile();
  const members = useExplicitFile()?.members ?? [];
  const { seed, timeLimit } = useRuns();
  const size = { measure: "size", min: 0.1, max: 10_000, placeholder: t("any") } as const;
  return (
    <>
      <FieldGrid>
        <FileNumber
          path="optimise.maxSectionTypes"
          label={t("maxTypes")}
          integer
          min={1}
          max={1000}
          placeholder={DEFAULT_MAX_SECTION_TYPES}
        />
        <FileNumber path="optimise.targetUtilisation" label={t("target")} min={0.1} max={1} placeholder={1} />
      </FieldGrid>
      <Disclosure summary={t("more")}>
        <FieldGrid>
          <FileSelect
            path="optimise.objective"
            label={t("objective")}
            options={OBJECTIVES.map((value) => ({ value, label: t(`objectives.${value}`) }))}
          />
          <FileSelect
            path="optimise.countTypesBy"
            label={t("countBy")}
            options={TYPE_COUNTS.map((value) => ({ value, label: t(`counts.${value}`) }))}
          />
          {optimise?.objective === "cost" &&
            (Object.keys(DEFAULT_PRICES) as (keyof Prices)[]).map((name) => (
              <FileNumber
                key={name}
                path={`optimise.prices.${name}`}
                label={t(`prices.${name}`)}
                min={0}
                placeholder={DEFAULT_PRICES[name]}
              />
            ))}
          <FileNumber path="optimise.leastLeg" label={t("leastLeg")} {...size} />
          <FileNumber path="optimise.leastThickness" label={t("leastThickness")} {...size} />
          <NameList field="stock" />
          <NameList field="candidates" />
        </FieldGrid>
        {ROLES.filter((role) => members.some((member) => (member.role ?? "web") === role)).map((role) => (
          <Arrangements key={role} role={role} />
        ))}
        <p className="text-xs text-muted">{t("arrangementsHint")}</p>
        <FieldGrid>
          <NumberField
            label={t("timeLimit")}
            unit="s"
            optional
            min={1}
            max={3600}
            placeholder={t("none")}
            value={timeLimit}
            onChange={(seconds) => useRuns.setState({ timeLimit: seconds })}
          />
          <NumberField
            label={t("seed")}
            optional
            integer
            min={0}
            max={2 ** 31}
            placeholder={1}
            value={seed}
            onChange={(value) => useRuns.setState({ seed: value })}
          />
        </FieldGrid>
      </Disclosure>
    </>
  );
}
