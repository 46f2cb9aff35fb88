import { Contest } from "../contest";
import { CostSheet, pickCheapest } from "../cost-sheet";
import { hasEccentricJoint, type Demand, type Structure } from "../part";
import { massOfChoice, sectionsOf, steelCostOf, type Choice, type SizingProblem } from "../problem";
import type { Task } from "../run";
import { prove } from "./branch";
import { enclosedActions, workOfEnclosure } from "./enclosure";
import type { Floors, Relaxation } from "./relaxation";

// A continuous chord, or a pair of columns, makes a truss redundant, yet once the members that bend are known the other
// sections hardly move its forces. So each choice of those is a case of its own, proved like a determinate truss.

/** The designs between two choices. */
interface Box {
  lightest: Choice;
  heaviest: Choice;
}

const MOST_CASES = 2000;
/** An enclosure cannot pause, and holds a response for each member: this is about 200 members. */
const MOST_ENCLOSURE_WORK = 1e7;

/** Another round is worth it while it takes this share off a box's range of mass. */
const WORTHWHILE = 0.25;
/** Of the budget that is left, so that one hard case does not keep the others from their turn. */
const SHARE_OF_CASE = 0.2;

/** Without the options that are too heavy to be in a design that is better than the best. */
function affordable({ problem, cutoff }: Contest, { lightest, heaviest }: Box): Box | undefined {
  const slack = cutoff / problem.prices.steel - massOfChoice(problem, lightest);
  if (slack <= 0) return undefined;
  const lowered = problem.groups.map(({ options, massPerArea }, group) => {
    const most = options[lightest[group]].section.area + slack / massPerArea;
    return options.findLastIndex(({ section }, option) => option <= heaviest[group] && section.area <= most);
  });
  return { lightest, heaviest: lowered };
}

const rangeOf = (problem: SizingProblem, { lightest, heaviest }: Box): number =>
  massOfChoice(problem, heaviest) - massOfChoice(problem, lightest);

/** The lightest design of each case, in rising order; nothing if there are too many. */
function casesOf(contest: Contest, sheet: CostSheet, bending: readonly number[]): Choice[] | undefined {
  const { problem } = contest;
  let cases: Choice[] = [problem.groups.map((_, group) => sheet.lightest(group))];
  for (const group of bending) {
    cases = cases.flatMap((choice) =>
      problem.groups[group].options
        .map((_, option) => choice.with(group, option))
        .filter((it) => steelCostOf(problem, it) < contest.cutoff && sheet.screen(group, it[group])),
    );
    if (cases.length > MOST_CASES) return undefined;
  }
  return cases.sort((a, b) => massOfChoice(problem, a) - massOfChoice(problem, b));
}

class Cases {
  work = 0;

  constructor(
    private readonly contest: Contest,
    private readonly bending: readonly number[],
    private readonly floors: Floors,
    private readonly budget: number,
    private readonly enclosureWork: number,
  ) {}

  /** A bound on the case's designs that are better than the best; Infinity if there are none. */
  *bound(lightest: Choice): Task<number> {
    const { contest, bending, enclosureWork } = this;
    const { problem, parts, run } = contest;
    const heaviest = problem.groups.map(({ options }, group) =>
      bending.includes(group) ? lightest[group] : options.length - 1,
    );
    const sheet = yield* this.shrink({ lightest, heaviest });
    if (typeof sheet === "number") return sheet;
    const { lowerBound } = yield* pickCheapest(sheet, { stop: run.stop });
    if (lowerBound >= contest.cutoff) return Infinity;

    const alone = new Contest(problem, parts, run, false);
    alone.best = contest.best;
    alone.raiseBound(lowerBound);
    const floors: Floors = (least, most) => {
      const demand = this.enclose({ lightest: least, heaviest: most });
      return demand ? [demand] : this.floors(least, most);
    };
    const budget = SHARE_OF_CASE * (this.budget - this.work);
    const spent = yield* prove(alone, { relaxation: { sheet }, floors, enclosureWork, cuts: [], budget });
    this.work += spent;
    if (alone.best && alone.best !== contest.best) contest.try(alone.best.choice);
    return alone.settled ? Infinity : alone.lowerBound;
  }

  /**
   * Surer forces rule out the lighter options, which leaves less mass for the heavier ones, which makes the forces
   * surer. Gives the sheet of what is left; or a bound, if nothing is left or no force is sure.
   */
  private *shrink(whole: Box): Task<CostSheet | number> {
    const { contest, bending } = this;
    const { problem, run } = contest;
    const order = new Set([...bending, ...problem.groups.keys()]);
    for (let box = affordable(contest, whole); box;) {
      const demand = this.enclose(box);
      this.work += this.enclosureWork;
      yield;
      if (!demand || run.stop()) return steelCostOf(problem, box.lightest);
      const sheet = new CostSheet(problem, [demand]);
      const raised = [...box.lightest];
      for (const group of order) {
        sheet.confine(group, box.lightest[group], box.heaviest[group]);
        raised[group] = sheet.lightest(group);
        if (raised[group] < 0 || steelCostOf(problem, raised) >= contest.cutoff) return Infinity;
      }
      const next = affordable(contest, { lightest: raised, heaviest: box.heaviest });
      if (next && rangeOf(problem, next) >= (1 - WORTHWHILE) * rangeOf(problem, box)) return sheet;
      box = next;
    }
    return Infinity;
  }

  private enclose({ lightest, heaviest }: Box): Demand | undefined {
    const { problem, parts, run } = this.contest;
    const structure = parts[0].structure as Structure;
    run.analyses++;

    const groups = problem.groups.map(({ members }) => members);
    const actions = enclosedActions(structure, groups, sectionsOf(problem, lightest), sectionsOf(problem, heaviest));
    return actions && parts[0].demandOf(actions);
  }
}

/** Improves the best design and the bound of one structure with rigid joints, if it has few enough cases. */
export function* proveByCases(contest: Contest, { sheet }: Relaxation, floors: Floors, budget: number): Task<void> {
  const { problem, parts, run, best } = contest;
  const { structure } = parts[0];
  if (!best || !structure || parts.length > 1) return;
  const { design, analyser } = structure;
  const work = workOfEnclosure(design);
  if (!analyser.needsInertia.includes(true) || work > MOST_ENCLOSURE_WORK) return;
  if (hasEccentricJoint(design)) return;
  const bending = problem.groups.flatMap(({ members }, group) =>
    members.some((member) => analyser.needsInertia[member]) ? [group] : [],
  );
  const starts = casesOf(contest, sheet, bending);
  if (!starts || work * starts.length > budget) return;

  const cases = new Cases(contest, bending, floors, budget, work);
  let lowest = Infinity;
  for (const [index, start] of starts.entries()) {
    contest.raiseBound(Math.min(lowest, steelCostOf(problem, start)));
    if (contest.settled || run.stop() || cases.work >= budget) return;
    lowest = Math.min(lowest, yield* cases.bound(start));
    run.advance((index + 1) / starts.length);
  }
  contest.raiseBound(lowest);
}
