"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { classes } from "./classes";

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

interface ControlProps {
  id: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

/** A label above a control, with its error or hint below. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, hideLabel, hint, error, className, children } = props;
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className={classes("relative flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "text-xs font-medium text-muted"}>
        {label}
      </label>
      {children({ id, "aria-invalid": error ? true : undefined, "aria-describedby": noteId })}
      {noteId && (
        <p
          id={noteId}
          role={error ? "alert" : undefined}
          className={classes("text-xs whitespace-normal", error ? "text-fail" : "text-muted")}
        >
          {error || hint}
        </p>
      )}
    </div>
  );
}

type TextFieldProps = FieldProps & Omit<ComponentProps<"input">, "onChange"> & { onChange?: (value: string) => void };

export function TextField({ label, hideLabel, hint, error, className, onChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => (
        <input className="control" onChange={(event) => onChange?.(event.target.value)} {...control} {...input} />
      )}
    </Field>
  );
}

export interface Option<Value> {
  value: Value;
  label: string;
  /** The heading of its group in a list. */
  group?: string;
}

interface SelectFieldProps<Value> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
  disabled?: boolean;
}

export function SelectField<Value extends string | number>(props: SelectFieldProps<Value>): ReactNode {
  const { value, options, onChange, disabled, ...field } = props;
  const inGroup = (group?: string): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  const groups = [...new Set(options.flatMap((option) => option.group ?? []))];
  const choose = (chosen: string): void => {
    const option = options.find((candidate) => String(candidate.value) === chosen);
    if (option) onChange(option.value);
  };
  return (
    <Field {...field}>
      {(control) => (
        <select
          className="control"
          value={value}
          disabled={disabled}
          onChange={(event) => choose(event.target.value)}
          {...control}
        >
          {inGroup(undefined)}
          {groups.map((group) => (
            <optgroup key={group} label={group}>
              {inGroup(group)}
            </optgroup>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  className?: string;
}

export function Checkbox({ label, onChange, className, ...input }: CheckboxProps): ReactNode {
  return (
    <label className={classes("flex min-h-6 items-center gap-2 text-sm pointer-coarse:min-h-9", className)}>
      <input
        type="checkbox"
        className="size-4 shrink-0 accent-accent"
        onChange={(event) => onChange(event.target.checked)}
        {...input}
      />
      {label}
    </label>
  );
}
