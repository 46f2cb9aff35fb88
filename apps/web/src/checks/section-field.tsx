"use client";

import { ANGLES, layoutsOf, lookUpSection, sectionName } from "@kingpost/sections";
import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { TextField, type FieldProps } from "../ui/field";
import { useRejectedInput } from "../ui/number-field";

const CATALOGUE = ANGLES.flatMap((angle) => layoutsOf(angle).map((layout) => sectionName(angle, layout)));
const MOST_SUGGESTIONS = 40;

/** Reads a section's name as people write it: one of the user's own, or the catalogue's spelling of an angle. */
export function useSectionReader(own: readonly string[] = []): (text: string) => { value?: string; error?: string } {
  const t = useTranslations("checks.section");
  return (text) => {
    if (own.includes(text)) return { value: text };
    const lookup = lookUpSection(text, 0);
    if (lookup.found) return { value: lookup.section.name };
    const nearest = `\u2066${lookup.suggestions.join(", ")}\u2069`;
    return { error: lookup.suggestions.length > 0 ? t("nearest", { nearest }) : t("unknown") };
  };
}

interface Props extends FieldProps {
  value: string;
  onChange: (name: string) => void;
  /** The ids of the user's own sections. */
  own?: readonly string[];
}

export function SectionField({ value, onChange, own = [], ...field }: Props): ReactNode {
  const list = useId();
  const read = useSectionReader(own);
  const [typed, setTyped] = useState<{ text: string; value: string; error?: string }>();
  const current = typed?.value === value ? typed : undefined;
  if (typed && !current) setTyped(undefined);
  useRejectedInput(Boolean(current?.error));
  const type = (text: string): void => {
    const { value: name = value, error } = read(text);
    setTyped({ text, value: name, error });
    if (name !== value) onChange(name);
  };
  const text = current?.text ?? value;
  const suggestions = [...own, ...CATALOGUE].filter((name) => name.toLowerCase().includes(text.trim().toLowerCase()));
  return (
    <>
      <TextField
        {...field}
        dir="ltr"
        list={list}
        autoComplete="off"
        spellCheck={false}
        value={text}
        error={current?.error ?? field.error}
        onChange={type}
        onBlur={() => !current?.error && setTyped(undefined)}
        onKeyDown={(event) => event.key === "Escape" && setTyped(undefined)}
      />
      <datalist id={list}>
        {suggestions.slice(0, MOST_SUGGESTIONS).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
