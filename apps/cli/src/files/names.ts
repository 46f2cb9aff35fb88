import { parse, resolve, sep } from "node:path";

/** Bytes; file systems allow 255, and suffixes are still to come. */
const LONGEST_NAME = 200;

/** Any text as a file name that Windows, macOS and Linux all accept, and that stays inside its folder. */
export function safeName(text: string): string {
  const characters = [...text.slice(0, LONGEST_NAME).replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]|^\./gu, "_")];
  while (Buffer.byteLength(characters.join("")) > LONGEST_NAME) characters.pop();
  return characters.join("").replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)|^$/i, "$&_");
}

/** Names that differ only in case or accent form are one file on Windows and macOS. */
function fileKey(name: string): string {
  return safeName(name).normalize("NFC").toLowerCase();
}

export interface Named {
  name: string;
  /** What tells it from others of its name, the nearest first. */
  qualifiers: readonly string[];
}

export function namedAfterFile(path: string): Named {
  const { name, dir } = parse(resolve(path));
  return { name, qualifiers: dir.split(sep).filter(Boolean).reverse() };
}

/** Namesakes get as many of their qualifiers in front as it takes to tell them apart: `north-roof`, `south-roof`. */
function qualifiedNames(items: readonly Named[], names: readonly string[], depth: number): readonly string[] {
  const keys = names.map(fileKey);
  const origins = new Map<string, Set<string>>();
  items.forEach(({ qualifiers }, index) => {
    origins.set(keys[index], (origins.get(keys[index]) ?? new Set<string>()).add(qualifiers.join(sep)));
  });
  const longer = items.map(({ qualifiers }, index) => {
    const clashes = origins.get(keys[index])?.size !== 1;
    return clashes && depth < qualifiers.length ? `${qualifiers[depth]}-${names[index]}` : names[index];
  });
  return longer.some((name, index) => name !== names[index]) ? qualifiedNames(items, longer, depth + 1) : names;
}

/** A distinct file name for each. What its qualifiers cannot tell apart gets a number. */
export function distinctNames(items: readonly Named[]): string[] {
  const names = qualifiedNames(
    items,
    items.map(({ name }) => name),
    0,
  );
  const wanted = new Set(names.map(fileKey));
  const copies = new Map<string, number>();
  return names.map((name) => {
    const key = fileKey(name);
    let copy = (copies.get(key) ?? 0) + 1;
    while (copy > 1 && wanted.has(`${key}-${copy}`)) copy++;
    copies.set(key, copy);
    return copy === 1 ? safeName(name) : `${safeName(name)}-${copy}`;
  });
}
