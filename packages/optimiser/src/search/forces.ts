import { isStrengthCombination, type Design } from "@kingpost/model";
import type { Reanalyser } from "@kingpost/solver";

/** Forces below this share of the largest are round-off, which must not turn an idle member into a strut. */
const ROUND_OFF = 1e-9;

/** By member, and within that by strength combination. */
export interface Forces {
  axial: Float64Array;
  /** The greatest magnitude along the member, and the reading that has it. */
  moment: Float64Array;
  momentReading: Int32Array;
}

/** A displacement as a share of its limit, with its sign. */
export interface Deflection {
  combination: number;
  reading: number;
  limit: number;
  share: number;
}

export interface Demands extends Forces {
  /** Those that are near the worst, the worst first. */
  deflections: Deflection[];
}

const NEAR_THE_WORST = 0.75;
const MOST_DEFLECTIONS = 12;

export function combined(cases: readonly Float64Array[], factors: readonly number[], reading: number): number {
  let sum = 0;
  for (let index = 0; index < cases.length; index++) sum += factors[index] * cases[index][reading];
  return sum;
}

function worstDeflections(design: Design, { firstDisplacement }: Reanalyser, cases: Float64Array[]): Deflection[] {
  const found: Deflection[] = [];
  let worst = 0;
  design.combinations.forEach(({ factors, displacementLimit }, combination) => {
    [displacementLimit?.x, displacementLimit?.y].forEach((limit, axis) => {
      for (let node = 0; limit !== undefined && node < design.nodes.length; node++) {
        const reading = firstDisplacement + 2 * node + axis;
        const share = combined(cases, factors, reading) / limit;
        worst = Math.max(worst, Math.abs(share));
        if (Math.abs(share) > NEAR_THE_WORST * worst) found.push({ combination, reading, limit, share });
      }
    });
  });
  return found
    .filter(({ share }) => Math.abs(share) > NEAR_THE_WORST * worst)
    .sort((a, b) => Math.abs(b.share) - Math.abs(a.share))
    .slice(0, MOST_DEFLECTIONS);
}

/** What the combinations make of the load cases' readings. */
export function demandsOf(design: Design, reanalyser: Reanalyser, cases: Float64Array[]): Demands {
  const { firstMoment } = reanalyser;
  const strength = design.combinations.filter(isStrengthCombination);
  const members = design.members.length;
  const axial = new Float64Array(members * strength.length);
  const moment = new Float64Array(axial.length);
  const momentReading = new Int32Array(axial.length);
  strength.forEach(({ factors }, combination) => {
    let largest = 0;
    for (let member = 0, at = combination; member < members; member++, at += strength.length) {
      axial[at] = combined(cases, factors, member);
      largest = Math.max(largest, Math.abs(axial[at]));
      for (let reading = firstMoment[member]; reading < firstMoment[member + 1]; reading++) {
        const magnitude = Math.abs(combined(cases, factors, reading));
        if (magnitude <= moment[at]) continue;
        moment[at] = magnitude;
        momentReading[at] = reading;
      }
    }
    for (let at = combination; at < axial.length; at += strength.length) {
      if (Math.abs(axial[at]) < ROUND_OFF * largest) axial[at] = 0;
    }
  });
  return { axial, moment, momentReading, deflections: worstDeflections(design, reanalyser, cases) };
}
