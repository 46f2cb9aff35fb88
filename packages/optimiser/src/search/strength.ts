import type { Checker, MemberAction } from "@kingpost/core-checks";
import { fittingsCost } from "../cost";
import type { SizingProblem } from "../problem";
import { Capacities, COMPRESSION, MOMENT, TENSION, type Capacity } from "./capacities";
import type { Forces } from "./forces";
import { reserveOf, scaledActions } from "./reserve";

/** The utilisation of a section that no force would let pass. */
export const UNUSABLE = 1e9;
/** With bending the estimate leans a little to the hopeful side: the full check can correct that, but not the reverse. */
const HOPEFUL = 0.985;
const GREATEST_RESERVE = 1000;

/** One analysed design, at whose forces the estimates are calibrated. */
export interface Reference {
  actions: MemberAction[][];
  forces: Forces;
}

/** Factors on the estimates, by `cellKey`, learnt from designs that failed the full check. */
export type Corrections = Map<number, number>;

/** One option of one group. */
interface Cell {
  capacities: Capacity[];
  usable: boolean;
  /** For each member that bends: the real utilisation at the reference ÷ the estimate there. */
  calibration: number[];
  cost?: number;
}

/**
 * Utilisations that cost a few multiplications: N/N_Rd + M/M_Rd with capacities taken from the checker.
 * They are exact for a bar in tension or compression, and an estimate for a member that bends.
 */
export class Strength {
  corrections: Corrections = new Map();
  readonly combinations: number;
  private readonly capacities: Capacities;
  private cells: Cell[][] = [];

  constructor(
    private readonly problem: SizingProblem,
    checker: Checker,
    target: number,
    private reference: Reference,
  ) {
    this.capacities = new Capacities(checker, target, reference.actions[problem.groups[0].members[0]]);
    this.combinations = this.capacities.situationOf.length;
  }

  recalibrate(reference: Reference): void {
    this.reference = reference;
    this.cells = [];
  }

  cellKey(group: number, option: number): number {
    return option * this.problem.groups.length + group;
  }

  /** Of the worst member in its worst combination, as a share of the target. */
  utilisation(group: number, option: number, forces: Forces): number {
    const cell = this.cell(group, option);
    if (!cell.usable) return UNUSABLE;
    const { members } = this.problem.groups[group];
    let worst = 0;
    for (let place = 0; place < members.length; place++) {
      const estimate = this.estimate(cell.capacities[place], members[place], forces);
      worst = Math.max(worst, estimate * cell.calibration[place]);
    }
    return worst * this.correction(group, option);
  }

  /** The utilisation for each N of axial force, and for each N·mm of moment, in the member at `place` in its group. */
  rates(group: number, option: number, place: number, combination: number, forces: Forces): [number, number] {
    const { capacities, calibration } = this.cell(group, option);
    const at = this.problem.groups[group].members[place] * this.combinations + combination;
    const situation = this.capacities.situationOf[combination];
    const factor = calibration[place] * this.correction(group, option);
    return [
      factor * capacities[place].inverse(situation, forces.axial[at] < 0 ? COMPRESSION : TENSION),
      forces.moment[at] > 0 ? factor * capacities[place].inverse(situation, MOMENT) : 0,
    ];
  }

  /** The steel, and the bolts, welds and packs that the reference's forces would need. */
  cost(group: number, option: number): number {
    const { groups, prices, objective } = this.problem;
    const { members, options, massPerArea } = groups[group];
    const { section } = options[option];
    if (objective === "mass") return massPerArea * section.area;
    const { checker, target } = this.capacities;
    return (this.cell(group, option).cost ??= members.reduce((sum, member) => {
      const actions = this.reference.actions[member];
      const carried = scaledActions(actions, reserveOf(checker, member, section, actions, { most: 1, target }));
      return sum + fittingsCost(prices, section, checker.screen(member, section, carried));
    }, prices.steel * massPerArea * section.area));
  }

  private correction(group: number, option: number): number {
    return this.corrections.size === 0 ? 1 : (this.corrections.get(this.cellKey(group, option)) ?? 1);
  }

  private estimate(capacity: Capacity, member: number, { axial, moment }: Forces): number {
    const { situationOf } = this.capacities;
    let worst = 0;
    for (let combination = 0, at = member * this.combinations; combination < this.combinations; combination++, at++) {
      const situation = situationOf[combination];
      let sum = axial[at] === 0 ? 0 : Math.abs(axial[at]) * capacity.inverse(situation, axial[at] < 0 ? COMPRESSION : TENSION);
      if (moment[at] > 0) sum += moment[at] * capacity.inverse(situation, MOMENT);
      if (sum > worst) worst = sum;
    }
    return worst;
  }

  private cell(group: number, option: number): Cell {
    return ((this.cells[group] ??= [])[option] ??= this.createCell(group, option));
  }

  private createCell(group: number, option: number): Cell {
    const { members, options } = this.problem.groups[group];
    const { section } = options[option];
    const { checker, target } = this.capacities;
    const capacities = members.map((member) => this.capacities.of(member, section));
    const usable = capacities.every((capacity) => capacity.usable);
    const calibration = members.map((member, place) => {
      const actions = this.reference.actions[member];
      if (!usable || !actions.some(({ sagging, hogging }) => sagging > 0 || hogging > 0)) return 1;
      const estimate = this.estimate(capacities[place], member, this.reference.forces);
      // Far from the limit the plain estimate is good enough to choose by.
      if (estimate < 0.25 || estimate > 4) return 1;
      const reserve = reserveOf(checker, member, section, actions, { most: GREATEST_RESERVE, target });
      return reserve > 0 ? HOPEFUL / (reserve * estimate) : 1;
    });
    return { capacities, usable, calibration };
  }
}
