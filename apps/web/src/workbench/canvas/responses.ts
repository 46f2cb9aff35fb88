import type { Assessment } from "@kingpost/core-checks";
import { isStrengthCombination } from "@kingpost/model";
import type { Response } from "@kingpost/solver";

/** What a view shows: one load case or combination, or the envelope of the strength combinations. */
export interface Shown {
  responses: Response[];
  isEnvelope: boolean;
  /** For what only one of them can show, the loads and the deflected shape: the one that moves most. */
  featured: Response;
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function strengthResponses({ design, analysis }: Assessment): Response[] {
  return analysis.combinations.filter((_, index) => isStrengthCombination(design.combinations[index]));
}

function movesMost(responses: readonly Response[]): Response {
  const movements = responses.map(({ displacements }) => largest(displacements.map(({ x, y }) => Math.hypot(x, y))));
  return responses[movements.indexOf(largest(movements))];
}

/** `serviceFirst` features a service combination if there is one, as deflections are judged under those. */
export function shownOf(assessment: Assessment, id: string | undefined, serviceFirst: boolean): Shown {
  const { cases, combinations } = assessment.analysis;
  const chosen = [...combinations, ...cases].find((response) => response.id === id);
  if (chosen) return { responses: [chosen], isEnvelope: false, featured: chosen };
  const responses = strengthResponses(assessment);
  const service = combinations.filter((response) => !responses.includes(response));
  return { responses, isEnvelope: true, featured: movesMost(serviceFirst && service.length > 0 ? service : responses) };
}
