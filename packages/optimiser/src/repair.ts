import type { Contest, Trial } from "./contest";
import { CostSheet, perOption, pickCheapest, totalOf } from "./cost-sheet";
import { isDeterminate, sagRatio, type State } from "./part";
import { massOfChoice, type Choice } from "./problem";
import type { Cut } from "./proof/cut";
import { deflectionCut } from "./proof/deflection-cut";
import type { Task } from "./run";

// Finds a design that passes: selects exactly under the forces of the last design, analyses again, and repeats.

const MOST_ROUNDS = 30;
/** From this round on, an option that has failed is not tried again, so the rounds cannot go in a circle. */
const FREE_ROUNDS = 3;
const PRICING_STEPS = 10;
const MOST_CUTS = 6;
/** A deflection this near its limit is worth watching. */
const NEAR = 0.9;

/** Selection is only a means here, so a hard table gets a good answer rather than the best. */
function impatient({ run }: Contest, calls: number): () => boolean {
  let left = calls;
  return () => run.stop() || left-- <= 0;
}

/** The cheapest design found that meets the cuts, by putting a price on each and raising it until it is met. */
function* pickWithin(contest: Contest, sheet: CostSheet, cuts: Cut[], prices: number[]): Task<Choice | undefined> {
  const { problem } = contest;
  let best: Choice | undefined;
  let last: Choice | undefined;
  let [gain, met] = [2, false];
  for (let step = 0; step < (cuts.length > 0 ? PRICING_STEPS : 1); step++) {
    const surcharge = perOption(problem);
    cuts.forEach(({ terms }, cut) =>
      surcharge.forEach((row, group) => row.forEach((sum, i) => (row[i] = sum + prices[cut] * terms[group][i]))),
    );
    const { choice } = yield* pickCheapest(sheet, { surcharge, stop: impatient(contest, problem.groups.length + 400) });
    if (!choice) break;
    const ratios = cuts.map(({ terms, limit }) => 1 + totalOf(terms, choice) - limit);
    const meets = ratios.every((ratio) => ratio <= 1);
    if (meets && (!best || totalOf(sheet.costs, choice) < totalOf(sheet.costs, best))) best = choice;
    if (step > 0) gain *= meets === met ? 1.8 : 0.4;
    [last, met] = [choice, meets];
    ratios.forEach((ratio, cut) => (prices[cut] *= Math.min(4, Math.max(0.25, 1 + gain * (ratio - 1)))));
  }
  return best ?? last;
}

function* cutsAt(contest: Contest, states: State[], least: number): Task<Cut[]> {
  const sags = states.flatMap((state, part) => state.sags.map((sag) => ({ part, sag })));
  const cuts: Cut[] = [];
  for (const { part, sag } of sags.sort((a, b) => sagRatio(b.sag) - sagRatio(a.sag)).slice(0, MOST_CUTS / 2)) {
    const cut = sagRatio(sag) > least ? yield* deflectionCut(contest, part, states[part], sag) : undefined;
    if (cut) cuts.push(cut);
  }
  return cuts;
}

/** Returns every design that it tried. */
export function* repair(contest: Contest, from: Choice): Task<Trial[]> {
  const { problem, run } = contest;
  const determinate = contest.parts.every(isDeterminate);
  const trials: Trial[] = [];
  const failed: [group: number, option: number][] = [];
  let states = contest.respond(from);
  let cuts: Cut[] = [];
  let prices: number[] = [];
  for (let round = 0; round < MOST_ROUNDS && !run.stop(); round++) {
    const demands = states.map(({ demand }) => demand);
    const sheet = new CostSheet(problem, demands);
    for (const [group, option] of failed) sheet.ruleOut(group, option);
    const choice =
      (yield* pickWithin(contest, sheet, cuts, prices)) ?? heavierWhereStuck(sheet, trials.at(-1)?.choice ?? from);
    if (!choice) break;
    const repeated = trials.some((trial) => trial.choice.every((option, group) => option === choice[group]));
    const trial = contest.try(choice);
    trials.push(trial);
    if (trial.value !== undefined && (determinate || repeated || round >= FREE_ROUNDS)) break;

    const culprits = [
      ...(round >= FREE_ROUNDS || repeated ? trial.overloaded : []),
      ...trial.clashes.map(({ groups }) => groups[0]),
    ];
    for (const group of culprits) if (!problem.groups[group].locked) failed.push([group, choice[group]]);
    states = trial.states;
    if (trial.sags || (!determinate && cuts.length > 0)) {
      // Aiming a little lower each round makes up for what the cuts do not see.
      const fresh = (yield* cutsAt(contest, states, NEAR)).map((cut) => ({
        ...cut,
        limit: cut.limit - 0.001 * round * round,
      }));
      const worth =
        prices.reduce((sum, it) => sum + it, 0) || 0.3 * problem.prices.steel * massOfChoice(problem, choice);
      cuts = [...fresh, ...(determinate ? cuts : [])].slice(0, MOST_CUTS);
      prices = cuts.map(() => worth / cuts.length);
    }
    if (repeated && culprits.length === 0 && round > 2 * FREE_ROUNDS && !trial.sags) break;
    yield;
  }
  return trials;
}

/** Forces that no section can take may be an accident of the last design, so stiffen it there and look again. */
function heavierWhereStuck(sheet: CostSheet, last: Choice): Choice | undefined {
  const { groups } = sheet.problem;
  const choice = groups.map(({ options }, group) => {
    const lightest = sheet.lightest(group);
    return lightest < 0 ? options.length - 1 : lightest;
  });
  return choice.some((option, group) => option !== last[group]) ? choice : undefined;
}

/** The last resort: one section for all members that may have it, made heavier until it passes. */
export function* tryOneSection(contest: Contest): Task<void> {
  const { groups } = contest.problem;
  const widest = groups.reduce((most, group) => (group.options.length > most.options.length ? group : most));
  const stride = Math.max(1, Math.floor(widest.options.length / 24));
  for (
    let place = (widest.options.length - 1) % stride;
    place < widest.options.length && !contest.best;
    place += stride
  ) {
    // Pairs suit every member, and resist buckling best.
    const near = widest.options.slice(place, place + stride);
    const { section } = near.find((it) => it.section.kind === "angle" && it.section.arrangement === "pair") ?? near[0];
    contest.try(
      groups.map(({ options }) => {
        const same = options.findIndex((option) => option.section.name === section.name);
        const heavier = options.findIndex((option) => option.section.area >= section.area);
        return same >= 0 ? same : heavier >= 0 ? heavier : options.length - 1;
      }),
    );
    yield;
  }
}
