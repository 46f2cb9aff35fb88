import { addScaled } from "./loading";
import { solve, type Factorised } from "./sparse/factor";
import { addRow, largest, rowTimes } from "./sparse/matrix";
import type { Structure } from "./structure";

const MOST_REFINEMENTS = 40;
/** Refinement stops when it changes no force by more than this share of the largest. */
const SETTLED = 1e-12;

export interface Equilibrium {
  /** One for each spring. */
  forces: Float64Array;
  displacements: Float64Array;
}

/** The loads that the springs do not balance: nothing at an unknown, minus the reaction at a support. */
export function unbalanced({ system }: Structure, nodal: Float64Array, forces: Float64Array): Float64Array {
  const rest = nodal.slice();
  for (let row = 0; row < forces.length; row++) if (forces[row] !== 0) addRow(system.matrix, row, -forces[row], rest);
  return rest;
}

/**
 * Lets the nodes go, from springs that hold `clamped`. The forces are refined, not derived from the final
 * displacements, so they balance the loads even where a stiff member's strain is lost in its ends' movement.
 */
export function release(
  structure: Structure,
  { k, factor }: Factorised,
  nodal: Float64Array,
  clamped: Float64Array,
  passes = MOST_REFINEMENTS,
): Equilibrium {
  const { system } = structure;
  const forces = clamped.slice();
  const displacements = new Float64Array(nodal.length);
  const floor = largest(clamped);
  for (let pass = 0; pass < passes; pass++) {
    const step = unbalanced(structure, nodal, forces);
    solve(system, factor, step);
    addScaled(displacements, step, 1);
    let change = 0;
    for (let row = 0; row < forces.length; row++) {
      const extra = k[row] * rowTimes(system.matrix, row, step);
      forces[row] += extra;
      change = Math.max(change, Math.abs(extra));
    }
    if (change <= SETTLED * Math.max(floor, largest(forces))) break;
  }
  return { forces, displacements };
}

/**
 * A determinate structure needs no factor but its geometry's: its forces are the same for any stiffness, to the last
 * digit, and its displacements are those that give each spring its real deformation.
 */
export function releaseDeterminate(
  structure: Structure,
  geometry: Factorised,
  k: Float64Array,
  nodal: Float64Array,
  clamped: Float64Array,
): Equilibrium {
  const { forces } = release(structure, geometry, nodal, clamped);
  const misfit = forces.map((force, row) => ((clamped[row] - force) / k[row]) * geometry.k[row]);
  return { forces, displacements: release(structure, geometry, new Float64Array(nodal.length), misfit).displacements };
}
