import type { Displacement } from "../results";
import { factoriseByRotations, solve, substituteBack, type Factorised } from "../sparse/factor";
import { largest, rowTimes } from "../sparse/matrix";
import { nodeDisplacements, type Structure } from "../structure";
import { MechanismError } from "./mechanism-error";
import { MESSAGES } from "./messages";

/** Radians. Rounding a straight chord's coordinates to the millimetre leaves kinks of about this size. */
const STRAIGHT = 1e-3;
/** With springs of unit stiffness, the pivots of a sound truss of 5,000 panels are still 1,000 times this. */
const NEGLIGIBLE_PIVOT = 1e-9;
/** In a sound truss's softest mode, strain ÷ rotation is about depth ÷ span. */
const LEAST_STRAIN_PER_TURN = 1e-6;

/** Irregular numbers, so that no two modes cancel at a node and no symmetry hides one. */
function irregular(index: number): number {
  return 1 + ((index * Math.SQRT2) % 1) ** 2;
}

function checkNodesInLine({ design, axes }: Structure): void {
  const { nodes, members, supports } = design;
  const line = nodes.map((): Displacement | undefined => undefined);
  const held = new Uint8Array(nodes.length);
  const restrain = (node: number, cos: number, sin: number): void => {
    const across = (line[node] ??= { x: sin, y: -cos, rotation: 0 });
    if (Math.abs(across.x * cos + across.y * sin) >= STRAIGHT) held[node] = 1;
  };
  for (const { node, x, y } of supports) {
    if (x) restrain(node, 1, 0);
    if (y) restrain(node, 0, 1);
  }
  members.forEach(({ from, to, rigid }, member) => {
    if (rigid[0] || rigid[1]) held[from] = held[to] = 1;
    restrain(from, axes[member].cos, axes[member].sin);
    restrain(to, axes[member].cos, axes[member].sin);
  });
  if (!held.includes(0)) return;
  const mode = line.map((across, node) => (across && !held[node] ? across : { x: 0, y: 0, rotation: 0 }));
  throw new MechanismError(nodes, mode, MESSAGES.inLine);
}

function exactMechanism({ system, freedom }: Structure, factor: Float64Array): Float64Array | undefined {
  const mode = new Float64Array(freedom.length);
  for (let i = 0; i < system.size; i++) if (factor[system.pattern.start[i]] === 0) mode[i] = irregular(i);
  if (largest(mode) === 0) return undefined;
  substituteBack(system, factor, mode);
  return mode;
}

/** Finds, by inverse iteration, a mechanism that only the rounding of coordinates holds: three hinges in line, say. */
function nearMechanism(structure: Structure, factor: Float64Array): Float64Array | undefined {
  const { design, axes, springs, system, freedom } = structure;
  const mode = new Float64Array(freedom.length).map((_, i) => irregular(i));
  for (let step = 0; step < 3; step++) {
    solve(system, factor, mode);
    const scale = largest(mode);
    for (let i = 0; i < system.size; i++) mode[i] /= scale;
  }
  const moved = nodeDisplacements(structure, mode);
  const turn = design.members.reduce((most, { from, to }, member) => {
    const { length, cos, sin } = axes[member];
    return Math.max(most, Math.abs((moved[to].y - moved[from].y) * cos - (moved[to].x - moved[from].x) * sin) / length);
  }, 0);
  const strain = springs.reduce(
    (most, { member, bends }, row) =>
      Math.max(most, Math.abs(rowTimes(system.matrix, row, mode)) / (bends ? 1 : axes[member].length)),
    0,
  );
  return strain < LEAST_STRAIN_PER_TURN * turn ? mode : undefined;
}

/**
 * Factorises the structure with springs of like stiffness, and refuses it if it is a mechanism.
 * Sections and loads play no part, so neither can hide a mechanism or feign one.
 */
export function factoriseGeometry(structure: Structure): Factorised {
  const { design, axes, springs, system } = structure;
  checkNodesInLine(structure);
  const k = new Float64Array(springs.map(({ member, bends }) => (bends ? axes[member].length ** 2 : 1)));
  const factor = factoriseByRotations(system, k, NEGLIGIBLE_PIVOT);
  const mode = exactMechanism(structure, factor) ?? nearMechanism(structure, factor);
  if (mode) throw new MechanismError(design.nodes, nodeDisplacements(structure, mode), MESSAGES.mechanism);
  return { k, factor };
}
