import type { AtEnds } from "@kingpost/model";
import { unbalanced, type Equilibrium } from "./equilibrium";
import { addLoading, addScaled, equivalentOf, noLoading, type Loading } from "./loading";
import type { Response } from "./results";
import { cleaned, memberForces } from "./span";
import { largest } from "./sparse/matrix";
import { nodeDisplacements, ROTATION, X, Y, type Structure } from "./structure";

/** What is smaller than this share of the largest force, or displacement, is round-off. */
const ROUND_OFF = 1e-11;

/** A solved loading. Every part of it is linear, so combinations are sums of these. */
export interface State extends Equilibrium {
  loading: Loading;
  /** The loads that go to the supports. */
  supported: Float64Array;
  /** The sizes against which round-off is judged. In a combination they add up, even where its cases cancel. */
  forceScale: number;
  displacementScale: number;
}

export function stateOf(structure: Structure, solved: Equilibrium & { loading: Loading }): State {
  const { springs, axes } = structure;
  const { nodal } = equivalentOf(structure, solved.loading);
  let forceScale = 0;
  springs.forEach(({ member, bends }, row) => {
    forceScale = Math.max(forceScale, Math.abs(solved.forces[row]) / (bends ? axes[member].length : 1));
  });
  for (const [member, { along, across, points }] of solved.loading.spans) {
    forceScale = Math.max(forceScale, Math.hypot(along, across) * axes[member].length);
    for (const point of points) forceScale = Math.max(forceScale, Math.hypot(point.along, point.across));
  }
  const supported = unbalanced(structure, nodal, solved.forces);
  return { supported, forceScale, displacementScale: largest(solved.displacements), ...solved };
}

export function combine(structure: Structure, cases: readonly State[], factors: readonly number[]): State {
  const sum: State = {
    loading: noLoading(structure),
    forces: new Float64Array(structure.springs.length),
    displacements: new Float64Array(structure.freedom.length),
    supported: new Float64Array(structure.freedom.length),
    forceScale: 0,
    displacementScale: 0,
  };
  cases.forEach((state, index) => {
    const factor = factors[index];
    if (factor === 0) return;
    addLoading(sum.loading, state.loading, factor);
    addScaled(sum.forces, state.forces, factor);
    addScaled(sum.displacements, state.displacements, factor);
    addScaled(sum.supported, state.supported, factor);
    sum.forceScale += Math.abs(factor) * state.forceScale;
    sum.displacementScale += Math.abs(factor) * state.displacementScale;
  });
  return sum;
}

/** The anticlockwise moments that a member's nodes put on its ends. */
export function endMoments({ springs, firstSpring }: Structure, forces: Float64Array, member: number): AtEnds<number> {
  const moments: [number, number] = [0, 0];
  for (let row = firstSpring[member] + 1; row < firstSpring[member + 1]; row++) {
    moments[0] += springs[row].turns[0] * forces[row];
    moments[1] += springs[row].turns[1] * forces[row];
  }
  return moments;
}

export function responseOf(structure: Structure, id: string, state: State): Response {
  const { design, axes, firstSpring, freedom } = structure;
  const force = ROUND_OFF * state.forceScale;
  const longest = axes.reduce((most, { length }) => Math.max(most, length), 0);
  const noise = { force, moment: force * longest };
  const members = axes.map(({ length }, member) =>
    memberForces(
      length,
      state.forces[firstSpring[member]],
      endMoments(structure, state.forces, member),
      state.loading.spans.get(member),
      noise,
    ),
  );
  const reactions = design.supports.map(({ node, x, y, rotation }) => ({
    node,
    fx: x ? cleaned(-state.supported[freedom[3 * node + X]], noise.force) : 0,
    fy: y ? cleaned(-state.supported[freedom[3 * node + Y]], noise.force) : 0,
    m: rotation ? cleaned(-state.supported[freedom[3 * node + ROTATION]], noise.moment) : 0,
  }));
  const still = ROUND_OFF * state.displacementScale;
  const displacements = nodeDisplacements(structure, state.displacements);
  for (const moved of displacements) {
    moved.x = cleaned(moved.x, still);
    moved.y = cleaned(moved.y, still);
    moved.rotation = cleaned(moved.rotation, still / longest);
  }
  return { id, members, reactions, displacements };
}
