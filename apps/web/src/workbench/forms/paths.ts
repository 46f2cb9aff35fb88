type Tree = Record<string, unknown>;

// A path is written as the engine writes it in its errors: `roof.loads.hanging[0].x`.
const keysOf = (path: string): string[] => path.split(/[.[\]]+/).filter(Boolean);

export function valueAt(root: unknown, path: string): unknown {
  return keysOf(path).reduce((tree, key) => (tree as Tree | undefined)?.[key], root);
}

function put(tree: unknown, [key, ...deeper]: string[], value: unknown): unknown {
  const child = deeper.length === 0 ? value : put((tree as Tree | undefined)?.[key], deeper, value);
  if (Array.isArray(tree)) return tree.with(Number(key), child ?? {});
  const entries = Object.entries({ ...(tree as Tree), [key]: child }).filter(([, kept]) => kept !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A copy with the value at the path. `undefined` removes the field, and any object that this leaves empty. */
export function withValueAt<Root>(root: Root, path: string, value: unknown): Root {
  return put(root, keysOf(path), value) as Root;
}
