import type { AtEnds } from "@kingpost/model";
import type { EndAction, MemberAction } from "./actions";
import type { DesignCode } from "./design-code";
import { peakOf, type InCombination, type Peak } from "./sheet";

export type Action = MemberAction & InCombination;

/** What one combination asks of one end of a member. */
export interface EndDemand extends InCombination {
  /** In the member at this end, which its net section carries. */
  memberTension: number;
  memberMoment: number;
  /** The greatest anywhere along the member. */
  spanMoment: number;
  /** Through the fasteners. */
  tension: number;
  compression: number;
  shear: number;
  moment: number;
}

export interface EndDemands {
  /** Never empty. */
  all: readonly EndDemand[];
  memberTension: Peak;
  /** Through the fasteners: whether any combination has these. */
  pulls: boolean;
  pushes: boolean;
  shears: boolean;
  bends: boolean;
}

/** A member's actions, digested once for all the sections that are tried on it. */
export interface Loading {
  /** Never empty. */
  actions: readonly Action[];
  tension: Peak;
  compression: Peak;
  shear: Peak;
  bends: boolean;
  /** Where the member stops at the joint, and where it runs through. */
  cut: AtEnds<EndDemands>;
  through: AtEnds<EndDemands>;
}

const MAGNITUDES = [
  "memberTension",
  "memberMoment",
  "spanMoment",
  "tension",
  "compression",
  "shear",
  "moment",
] as const;

function covers(first: EndDemand, second: EndDemand): boolean {
  return MAGNITUDES.every((key) => first[key] / first.increase >= second[key] / second.increase);
}

/** Every check of an end is proportional to its forces, so a combination that another covers can be left out. */
export function endDemands(demands: readonly EndDemand[]): EndDemands {
  let all: EndDemand[] = [];
  for (const demand of demands) {
    if (!all.some((kept) => covers(kept, demand))) all = [...all.filter((kept) => !covers(demand, kept)), demand];
  }
  return {
    all,
    memberTension: peakOf(all, (demand) => demand.memberTension),
    pulls: all.some((demand) => demand.tension > 0),
    pushes: all.some((demand) => demand.compression > 0),
    shears: all.some((demand) => demand.shear > 0),
    bends: all.some((demand) => demand.moment > 0),
  };
}

export function greatestMoment(action: MemberAction): number {
  return Math.max(action.sagging, action.hogging);
}

function demandsAt(actions: readonly Action[], end: 0 | 1, through: boolean): EndDemands {
  return endDemands(
    actions.map((action) => {
      const forces = action.ends[end];
      return {
        combination: action.combination,
        increase: action.increase,
        memberTension: forces.tension,
        memberMoment: forces.moment,
        spanMoment: greatestMoment(action),
        tension: through ? forces.change : forces.tension,
        compression: through ? 0 : forces.compression,
        shear: through ? forces.shearChange : forces.shear,
        moment: through ? forces.momentChange : forces.moment,
      };
    }),
  );
}

/** Below a hundredth of a newton, or one Nmm, a value is rounding; some rules turn on whether there is any at all. */
const force = (value: number): number => (value < 0.01 ? 0 : value);
const moment = (value: number): number => (value < 1 ? 0 : value);

function cleanEnd(end: EndAction): EndAction {
  return {
    tension: force(end.tension),
    compression: force(end.compression),
    shear: force(end.shear),
    moment: moment(end.moment),
    change: force(end.change),
    shearChange: force(end.shearChange),
    momentChange: moment(end.momentChange),
  };
}

/** Stands in for a member of a force table that lists no force. */
const IDLE_END = { tension: 0, compression: 0, shear: 0, moment: 0, change: 0, shearChange: 0, momentChange: 0 };
const IDLE: MemberAction = {
  ...IDLE_END,
  combination: "",
  kind: "ultimate",
  wind: false,
  sagging: 0,
  hogging: 0,
  ends: [IDLE_END, IDLE_END],
};

export function loadingOf(code: DesignCode, memberActions: readonly MemberAction[]): Loading {
  const actions = (memberActions.length > 0 ? memberActions : [IDLE]).map(
    ({ combination, kind, wind, bound, tension, compression, sagging, hogging, shear, ends }): Action => ({
      combination,
      kind,
      wind,
      bound,
      increase: code.increase(kind),
      tension: force(tension),
      compression: force(compression),
      sagging: moment(sagging),
      hogging: moment(hogging),
      shear: force(shear),
      ends: [cleanEnd(ends[0]), cleanEnd(ends[1])],
    }),
  );
  return {
    actions,
    tension: peakOf(actions, (action) => action.tension),
    compression: peakOf(actions, (action) => action.compression),
    shear: peakOf(actions, (action) => action.shear),
    bends: actions.some((action) => greatestMoment(action) > 0),
    cut: [demandsAt(actions, 0, false), demandsAt(actions, 1, false)],
    through: [demandsAt(actions, 0, true), demandsAt(actions, 1, true)],
  };
}

/** A member with no force at all is listed as a tie, so that it still shows a check. */
export function actsAsTie(loading: Loading): boolean {
  return loading.tension.value > 0 || loading.compression.value === 0;
}
