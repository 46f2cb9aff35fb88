import TinyQueue from "tinyqueue";
import type { Contest } from "../contest";
import type { Task } from "../run";
import { firstWorth, pickWithin } from "../within-cuts";
import type { Cut } from "./cut";
import { cutsNearLimits } from "./deflection-cut";
import type { Floors, Relaxation } from "./relaxation";
import { Space } from "./space";
import { Tree, type Node } from "./tree";

/** With more options than this, no budget would take the tree past its root. */
const MOST_OPTIONS = 150_000;

export interface ProofTerms {
  relaxation: Relaxation;
  floors: Floors;
  /** Given if the floors are enclosures, which close in on a redundant design's forces: what each one takes. */
  enclosureWork?: number;
  cuts: readonly Cut[];
  /** In looks at one option, so that the outcome does not depend on the machine. */
  budget: number;
}

/** Improves the contest's best design and its bound until they meet or the budget is spent. Returns the work done. */
export function* prove(contest: Contest, terms: ProofTerms): Task<number> {
  const { relaxation, floors, enclosureWork, cuts, budget } = terms;
  const { best, problem, run } = contest;
  const governing = best ? yield* cutsNearLimits(contest, contest.respond(best.choice), true) : [];
  let prices: readonly number[] = [];
  if (best && governing.length > 0) {
    // Exact selections find better first prices, and a better first bound, than the branches' quick ones.
    const priced = yield* pickWithin(relaxation.sheet, governing, firstWorth(problem, best.choice), run);
    if (priced.choice) contest.try(priced.choice);
    contest.raiseBound(priced.lowerBound);
    ({ prices } = priced);
  }
  const space = new Space(relaxation.sheet);
  if (best && cuts.length === 0 && space.cost.length > MOST_OPTIONS) return 0;
  for (const cut of [...governing, ...cuts]) space.addCut(cut);
  const tree = new Tree(contest, space, floors, budget, enclosureWork);
  const waiting = new TinyQueue<Node>([], (a, b) => a.bound - b.bound);
  // Diving to the bottom finds designs; starting each dive from the lowest bound raises the bound.
  let next: Node | undefined = { alive: space.everything(), bound: contest.lowerBound, prices };
  while (next && next.bound < tree.cutoff && !tree.exhausted) {
    const [first, ...others]: (Node | undefined)[] = yield* tree.expand(next);
    for (const branch of others) waiting.push(branch as Node);
    next = first && first.bound < tree.cutoff ? first : waiting.pop();
    const lowest = Math.min(next?.bound ?? Infinity, waiting.peek()?.bound ?? Infinity);
    contest.raiseBound(lowest < tree.cutoff ? lowest : Infinity);
    // One case of many says nothing of the whole proof's progress.
    if (enclosureWork === undefined) run.advance(tree.work / budget);
  }
  return tree.work;
}
