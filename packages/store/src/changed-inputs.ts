import type { InputChange } from "./records";

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list's entries by what they are of, so that an insertion or a new order does not show as a change to the rest. */
function entriesByName(list: Fields[]): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  const counts = new Map<string, number>();
  for (const entry of list) {
    const name = String(entry.id ?? entry.node ?? entry.member ?? "");
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    entries.set(name && count === 1 ? name : `${name} #${count}`.trim(), entry);
  }
  return entries;
}

function partsOf(value: unknown): Map<string, unknown> | undefined {
  if (isFields(value)) return new Map(Object.entries(value));
  return Array.isArray(value) && value.every(isFields) ? entriesByName(value) : undefined;
}

/** Every value that differs between two JSON documents. What one of them lacks altogether is a single change. */
export function changedInputs(before: unknown, after: unknown, path: string[] = []): InputChange[] {
  const [old, now] = [partsOf(before), partsOf(after)];
  if (!old || !now) return JSON.stringify(before) === JSON.stringify(after) ? [] : [{ path, before, after }];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key) =>
    changedInputs(old.get(key), now.get(key), [...path, key]),
  );
}
