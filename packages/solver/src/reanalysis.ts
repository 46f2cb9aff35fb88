import type { Section } from "@kingpost/sections";
import { balanceEccentricities, type Eccentricities } from "./eccentricity";
import { release, type Equilibrium } from "./equilibrium";
import { equivalentOf, unitWeightOf, withWeight, type Loading } from "./loading";
import { endMoments } from "./response";
import { simpleMoment } from "./span";
import { factoriseQuickly } from "./sparse/factor";
import { springStiffnesses, X, Y, type Structure } from "./structure";

/** Under a uniform load the moment is read at every eighth of the member. */
const DIVISIONS = 8;

/**
 * How the readings change when some members' area, or Iy, is multiplied by r: by `cases` times
 * (r − 1) / (1 + share·(r − 1)). That is exact for one bar at any r, and for several to the second order.
 */
export interface Sensitivity {
  cases: Float64Array[];
  /** How much of the members' stiffness the structure relies on: 1 where it is determinate, 0 where they are idle. */
  share: number;
}

export interface Reanalysis {
  /** The readings under each load case. */
  cases: Float64Array[];
  /** With the loads held as they are, self-weight and the moments of eccentric joints included. */
  sensitivity(members: readonly number[], property: "area" | "Iy"): Sensitivity;
  /** What the weight of a further 1 mm² in these members adds to the readings of a case with self-weight. */
  unitWeight(members: readonly number[]): Float64Array;
}

/**
 * Analysis without stations, refinement or cleaning: close enough to steer a search, never to pass a design.
 * Its readings are each member's mean axial force, then moments at fixed cuts, then x and y of each node.
 */
export interface Reanalyser {
  /** A member's moments are the readings from firstMoment[member] up to the next member's. Most bars have none. */
  firstMoment: Int32Array;
  firstDisplacement: number;
  analyse(sections: readonly Section[]): Reanalysis;
}

/** For each member, the distances from its start at which its moment may peak. */
function cutsOf({ design, axes }: Structure, { pins }: Eccentricities, given: readonly Loading[]): number[][] {
  const selfWeight = design.loadCases.some((loadCase) => loadCase.selfWeight);
  return design.members.map(({ from, to, rigid }, member) => {
    const { length } = axes[member];
    const spans = given.flatMap((loading) => loading.spans.get(member) ?? []);
    const framed = rigid[0] || rigid[1];
    if (!framed && spans.length === 0 && !pins.has(from) && !pins.has(to)) return [];
    const divisions = spans.some(({ across }) => across !== 0) ? DIVISIONS : framed && selfWeight ? 2 : 1;
    const even = Array.from({ length: divisions + 1 }, (_, i) => (i * length) / divisions);
    const underLoads = spans.flatMap(({ points }) =>
      points.flatMap(({ at, m }) => (m === 0 ? [at] : [at, Math.min(length, at + 1e-6 * length)])),
    );
    return [...new Set([...even, ...underLoads])];
  });
}

export function createReanalyser(
  structure: Structure,
  eccentricities: Eccentricities,
  given: readonly Loading[],
): Reanalyser {
  const { design, axes, firstSpring, freedom, system } = structure;
  const cuts = cutsOf(structure, eccentricities, given);
  const bent = [...cuts.keys()].filter((member) => cuts[member].length > 0);
  const firstMoment = new Int32Array(cuts.length + 1).fill(cuts.length);
  cuts.forEach(({ length }, member) => (firstMoment[member + 1] = firstMoment[member] + length));
  const firstDisplacement = firstMoment[cuts.length];
  const equivalents = new Map(given.map((loading) => [loading, equivalentOf(structure, loading)]));
  const unloaded = new Float64Array(freedom.length);

  function read({ forces, displacements }: Equilibrium, loading?: Loading): Float64Array {
    const readings = new Float64Array(firstDisplacement + 2 * design.nodes.length);
    for (let member = 0; member < cuts.length; member++) readings[member] = forces[firstSpring[member]];
    for (const member of bent) {
      const { length } = axes[member];
      const [start, end] = endMoments(structure, forces, member);
      const loads = loading?.spans.get(member);
      let place = firstMoment[member];
      for (const at of cuts[member]) {
        readings[place++] = ((start + end) * at) / length - start + (loads ? simpleMoment(loads, length, at) : 0);
      }
    }
    for (let node = 0; node < design.nodes.length; node++) {
      readings[firstDisplacement + 2 * node] = displacements[freedom[3 * node + X]];
      readings[firstDisplacement + 2 * node + 1] = displacements[freedom[3 * node + Y]];
    }
    return readings;
  }

  function analyse(sections: readonly Section[]): Reanalysis {
    const k = springStiffnesses(structure, sections);
    const real = { k, factor: factoriseQuickly(system, k) };
    const balance = (loading: Loading): Equilibrium & { clamped: Float64Array } => {
      const { nodal, clamped } = equivalents.get(loading) ?? equivalentOf(structure, loading);
      return { ...release(structure, real, nodal, clamped, 1), clamped };
    };
    const states = given.map((loads, index) => {
      const loading = design.loadCases[index].selfWeight ? withWeight(structure, loads, sections) : loads;
      return balanceEccentricities(structure, eccentricities, sections, loading, balance);
    });

    function sensitivity(members: readonly number[], property: "area" | "Iy"): Sensitivity {
      const rows: number[] = [];
      for (const member of members) {
        if (property === "area") rows.push(firstSpring[member]);
        else for (let row = firstSpring[member] + 1; row < firstSpring[member + 1]; row++) rows.push(row);
      }
      let [energy, kept] = [0, 0];
      // Stiffer springs would pull harder at the same deformation; the structure relaxes part of that away.
      const pull = new Float64Array(k.length);
      const cases = states.map(({ forces, clamped }) => {
        for (const row of rows) pull[row] = forces[row] - clamped[row];
        const change = release(structure, real, unloaded, pull, 1);
        for (const row of rows) {
          energy += pull[row] ** 2 / k[row];
          kept += (pull[row] * change.forces[row]) / k[row];
        }
        return read(change);
      });
      return { cases, share: energy > 0 ? Math.min(1, Math.max(0, 1 - kept / energy)) : 1 };
    }

    return {
      cases: states.map((state) => read(state, state.loading)),
      sensitivity,
      unitWeight(members) {
        const loading = unitWeightOf(structure, members);
        return read(balance(loading), loading);
      },
    };
  }

  return { firstMoment, firstDisplacement, analyse };
}
