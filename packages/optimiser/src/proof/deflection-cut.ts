import { virtualWork, type Response } from "@kingpost/solver";
import type { Contest } from "../contest";
import { sagRatio, weightFactorOf, type Sag, type State, type Structure } from "../part";
import type { Task } from "../run";
import { makeCut, type Cut } from "./cut";

/** One group's part in a displacement, in terms of its area a, and its flexibilities x (axial) and y (bending). */
interface Share {
  /** Of x, then of y; each is 1 for the section that the group has now, as a is. */
  linear: [number, number];
  logarithm: [number, number];
  square: [number, number];
  areaLogarithm: number;
  areaSquare: number;
}

function emptyShare(): Share {
  return { linear: [0, 0], logarithm: [0, 0], square: [0, 0], areaLogarithm: 0, areaSquare: 0 };
}

/**
 * A deflection limit as a sum over the groups, by virtual work with the forces of the given state. For a determinate
 * structure it holds for every design; for any other it is an approximation around that state.
 *
 * One group's weight strains another, which gives terms c·a·x. Each is replaced by a bound from below that is exact
 * at the state and splits in two: a·x ≥ 1 + ln a + ln x where c is positive, and a·x ≤ (a² + x²)/2 where it is not.
 */
export function* deflectionCut(contest: Contest, part: number, state: State, sag: Sag): Task<Cut | undefined> {
  const { problem, run } = contest;
  const { design, analyser } = contest.parts[part].structure as Structure;
  const groupOf = contest.groupOf[part];
  const { sections } = state;
  const stiffness = analyser.withSections(sections);
  const unitLoad = stiffness.unitLoad(sag.node, sag.axis);
  const scale = Math.sign(sag.displacement) / (sag.limit * design.steel.E);
  const shares = problem.groups.map(emptyShare);
  let constant = 0;
  let total = 0;

  /** Adds a response's work; `cause` is the group whose weight it is, if it is one's. */
  function addWork(response: Response, factor: number, cause = -1): void {
    const strained = new Map<number, [number, number]>();
    virtualWork(response, unitLoad).forEach(({ axial, bending }, member) => {
      const { area, Iy = Infinity } = sections[member];
      const work = strained.get(groupOf[member]) ?? [0, 0];
      work[0] += (factor * scale * axial) / area;
      work[1] += (factor * scale * bending) / Iy;
      strained.set(groupOf[member], work);
    });
    for (const [group, work] of strained) {
      // What the members that are analysed only would be given is added to the constant, since their x stays 1.
      const share = shares[group] ?? emptyShare();
      work.forEach((c, mode) => {
        total += c;
        if (cause < 0) share.linear[mode] += c;
        else if (cause === group && mode === 0) constant += c;
        else if (c > 0) {
          constant += c;
          share.logarithm[mode] += c;
          shares[cause].areaLogarithm += c;
        } else {
          share.square[mode] += c / 2;
          shares[cause].areaSquare += c / 2;
        }
      });
      if (group < 0) constant += share.linear[0] + share.linear[1] + share.square[0] + share.square[1];
    }
  }

  run.analyses++;
  addWork(stiffness.analyse({ selfWeight: false }).combinations[sag.combination], 1);
  const weightFactor = weightFactorOf(design, design.combinations[sag.combination]);
  if (weightFactor !== 0) {
    const causes = groupOf.flatMap((group, member) => (group < 0 ? [{ members: [member], group }] : []));
    problem.groups.forEach(({ members, part: own }, group) => own === part && causes.push({ members, group }));
    for (const { members, group } of causes) {
      addWork(stiffness.unitWeight(members), weightFactor * sections[members[0]].area, group);
      yield;
      if (run.stop()) return undefined;
    }
  }
  // A displacement that virtual work does not reproduce has a cause that this sum knows nothing of.
  const ratio = sagRatio(sag);
  if (!(Math.abs(total - ratio) <= 1e-6 * ratio)) return undefined;

  return makeCut(problem, 1 - constant + Math.abs(total - ratio), (group, option) => {
    const { members, options, part: own } = problem.groups[group];
    if (own !== part) return 0;
    const [now, { area, Iy }] = [sections[members[0]], options[option].section];
    const { linear, logarithm, square, areaLogarithm, areaSquare } = shares[group];
    const a = area / now.area;
    return [1 / a, now.Iy && Iy ? now.Iy / Iy : 1].reduce(
      (term, x, mode) => term + linear[mode] * x + logarithm[mode] * Math.log(x) + square[mode] * x * x,
      areaLogarithm * Math.log(a) + areaSquare * a * a,
    );
  });
}
