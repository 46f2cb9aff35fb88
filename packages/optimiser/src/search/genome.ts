import { typesOf, type Choice, type SizingProblem } from "../problem";
import type { Random } from "./random";

/** Plain numbers only, since genetic-js clones through JSON. */
export interface Genome {
  /** Where their number counts: the types that the design is made of, never more than the limit. */
  palette?: number[];
  /** For each group, the option that it would like. It gets the nearest one that the palette has. */
  wishes: number[];
  /** Further types that the repair may exchange for the palette's. */
  spares: number[];
  /** Groups that a mutation has made heavier, which the repair is not to undo. */
  held: number[];
}

const MOST_SPARES = 12;

export function encode(problem: SizingProblem, choice: Choice, typesCount: boolean): Genome {
  return { palette: typesCount ? typesOf(problem, choice) : undefined, wishes: [...choice], spares: [], held: [] };
}

/** A group that nothing in the palette suits keeps its wish, and the repair then finds room for it. */
export function decode({ groups }: SizingProblem, { palette, wishes }: Genome): Choice {
  if (!palette) return wishes;
  return groups.map(({ options }, group) => {
    const wanted = options[wishes[group]];
    if (palette.includes(wanted.type)) return wishes[group];
    let [nearest, least] = [wishes[group], Infinity];
    options.forEach(({ type, section }, option) => {
      const ratio = Math.max(section.area / wanted.section.area, wanted.section.area / section.area);
      if (ratio < least && palette.includes(type)) [nearest, least] = [option, ratio];
    });
    return nearest;
  });
}

/** A step along a list, mostly a short one, that stays on the list. */
function stepFrom(place: number, length: number, random: Random): number {
  const reach = 1 + random.below(1 + random.below(Math.ceil(length / 3)));
  return Math.min(length - 1, Math.max(0, place + (random.chance(0.5) ? reach : -reach)));
}

/** Of sections up to `greatestArea`: a catalogue may go far beyond any that the structure could use. */
export function randomGenome(
  problem: SizingProblem,
  typesCount: boolean,
  greatestArea: number,
  random: Random,
): Genome {
  const draw = (): number[] =>
    problem.groups.map(({ options }) =>
      random.below(
        1 +
          Math.max(
            0,
            options.findLastIndex(({ section }) => section.area <= greatestArea),
          ),
      ),
    );
  const wishes = draw();
  const palette = typesCount ? random.sample(typesOf(problem, wishes), problem.maxTypes) : undefined;
  return { palette, wishes, spares: random.sample(typesOf(problem, draw()), MOST_SPARES), held: [] };
}

export function cross(mother: Genome, father: Genome, random: Random): [Genome, Genome] {
  // Groups that are listed together tend to stand together, so a run of them is often worth keeping whole.
  const [from, to] = [random.below(mother.wishes.length), random.below(mother.wishes.length)].sort((a, b) => a - b);
  const inRuns = random.chance(0.5);
  const swapped = mother.wishes.map((_, group) => (inRuns ? group >= from && group <= to : random.chance(0.5)));
  const spares = [...new Set([...(mother.palette ?? []), ...(father.palette ?? [])])];
  const child = (first: Genome, second: Genome): Genome => ({
    palette: first.palette && [
      ...new Set(first.palette.map((type, slot) => (random.chance(0.5) ? type : (second.palette?.[slot] ?? type)))),
    ],
    wishes: first.wishes.map((wish, group) => (swapped[group] ? second.wishes[group] : wish)),
    spares,
    held: [],
  });
  return [child(mother, father), child(father, mother)];
}

export function mutate({ groups, types }: SizingProblem, genome: Genome, random: Random): Genome {
  const { palette, wishes } = genome;
  for (const group of random.sample([...groups.keys()], 1 + random.below(3))) {
    const wish = stepFrom(wishes[group], groups[group].options.length, random);
    if (wish > wishes[group] && random.chance(0.5)) genome.held.push(group);
    wishes[group] = wish;
  }
  if (!palette) return genome;
  const nearby = Array.from({ length: random.below(MOST_SPARES) }, () =>
    stepFrom(random.pick(palette), types.length, random),
  );
  genome.spares.push(...nearby);
  if (random.chance(0.5)) {
    const [dropped] = palette.splice(random.below(palette.length), 1);
    palette.push(stepFrom(dropped, types.length, random));
    genome.spares = genome.spares.filter((type) => type !== dropped);
  }
  return genome;
}
