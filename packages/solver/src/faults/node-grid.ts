import type { Node } from "@kingpost/model";

/** Visits every node within `reach` of the line from one point to another, and some further off, some twice. */
export type NodesNear = (from: Node, to: Node, visit: (node: number) => void) => void;

/** With cells about as long as the mean member, all members together cross only a few cells each. */
export function nodeGrid(nodes: readonly Node[], cell: number, reach: number): NodesNear {
  const mask = 2 ** Math.ceil(Math.log2(2 * nodes.length + 1)) - 1;
  const slot = (i: number, j: number): number => (Math.imul(i, 73856093) + Math.imul(j, 19349663)) & mask;
  const index = (coordinate: number): number => Math.floor(coordinate / cell);
  const head = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(nodes.length);
  nodes.forEach(({ x, y }, node) => {
    const at = slot(index(x), index(y));
    next[node] = head[at];
    head[at] = node;
  });

  return (from, to, visit) => {
    const pieces = Math.max(1, Math.ceil(Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / cell));
    const dx = (to.x - from.x) / pieces;
    const dy = (to.y - from.y) / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      const left = from.x + piece * dx + Math.min(0, dx);
      const bottom = from.y + piece * dy + Math.min(0, dy);
      for (let i = index(left - reach); i <= index(left + Math.abs(dx) + reach); i++) {
        for (let j = index(bottom - reach); j <= index(bottom + Math.abs(dy) + reach); j++) {
          for (let node = head[slot(i, j)]; node >= 0; node = next[node]) visit(node);
        }
      }
    }
  };
}
