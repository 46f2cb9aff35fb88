import { perOption, type PerOption } from "../cost-sheet";
import type { SizingProblem } from "../problem";

/** A condition that every design which passes must meet: the terms of its options add up to the limit at most. */
export interface Cut {
  /** None is negative. */
  terms: PerOption;
  limit: number;
}

/** Rounding must never make a cut refuse a design that passes. */
const MARGIN = 1e-8;

/** For a condition whose two sides are of the order of 1. */
export function makeCut(problem: SizingProblem, limit: number, term: (group: number, option: number) => number): Cut {
  const terms = perOption(problem);
  let shifted = limit + MARGIN;
  terms.forEach((row, group) => {
    let least = Infinity;
    for (let option = 0; option < row.length; option++) least = Math.min(least, (row[option] = term(group, option)));
    for (let option = 0; option < row.length; option++) row[option] -= least;
    shifted -= least;
  });
  return { terms, limit: shifted };
}
