import type { Checker, MemberAction } from "@kingpost/core-checks";
import type { Section } from "@kingpost/sections";
import { loneAction, reserveOf } from "./reserve";

export const TENSION = 0;
export const COMPRESSION = 1;
export const MOMENT = 2;
type Force = typeof TENSION | typeof COMPRESSION | typeof MOMENT;

/** MPa; above any steel's strength, so that the search for a capacity starts from a failure. */
const BEYOND_STRENGTH = 2e4;
/** N or N·mm. It stands for a capacity of nothing, and keeps every ratio finite. */
const NEXT_TO_NOTHING = 1e-6;

/** What one section can carry in one member, each force on its own. Each figure is found when it is first asked for. */
export class Capacity {
  /** Whether it keeps the rules that hold whatever the load. */
  readonly usable: boolean;
  private readonly inverses: Float64Array;

  constructor(
    private readonly table: Capacities,
    private readonly member: number,
    private readonly section: Section,
  ) {
    this.usable = table.checker.screen(member, section, [loneAction(table.situations[0], {})]).passes;
    this.inverses = new Float64Array(3 * table.situations.length);
  }

  /** The utilisation for each N, or N·mm. */
  inverse(situation: number, force: Force): number {
    return (this.inverses[3 * situation + force] ||= 1 / Math.max(NEXT_TO_NOTHING, this.find(situation, force)));
  }

  private find(situation: number, force: Force): number {
    if (!this.usable) return 0;
    const { checker, situations, target } = this.table;
    const { area, Wy = area * Math.sqrt(area) } = this.section;
    const unit = [{ tension: 1 }, { compression: 1 }, { sagging: 1, hogging: 1 }][force];
    const most = BEYOND_STRENGTH * (force === MOMENT ? Wy : area);
    return reserveOf(checker, this.member, this.section, [loneAction(situations[situation], unit)], { most, target });
  }
}

/** The capacities found so far, shared between members that screen alike. */
export class Capacities {
  /** One action for each way in which the code treats a combination: by its kind, and by whether wind acts. */
  readonly situations: MemberAction[] = [];
  /** For each strength combination. */
  readonly situationOf: number[];
  private readonly byKey = new Map<string, Map<Section, Capacity>>();
  private readonly byMember: Map<Section, Capacity>[] = [];

  /** `actions` are those of any one member. */
  constructor(
    readonly checker: Checker,
    readonly target: number,
    actions: readonly MemberAction[],
  ) {
    this.situationOf = actions.map((action) => {
      const known = this.situations.findIndex(({ kind, wind }) => kind === action.kind && wind === action.wind);
      return known >= 0 ? known : this.situations.push(action) - 1;
    });
  }

  of(member: number, section: Section): Capacity {
    const known = (this.byMember[member] ??= this.shared(member));
    const capacity = known.get(section) ?? new Capacity(this, member, section);
    known.set(section, capacity);
    return capacity;
  }

  private shared(member: number): Map<Section, Capacity> {
    const key = this.checker.memberKey(member, [loneAction(this.situations[0], { tension: 1 })]);
    const known = this.byKey.get(key) ?? new Map<Section, Capacity>();
    this.byKey.set(key, known);
    return known;
  }
}
