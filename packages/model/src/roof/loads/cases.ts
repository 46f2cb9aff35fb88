import type { Findings } from "../../findings";
import { isBracing } from "../types";
import { craneCases } from "./crane";
import { hangingCases } from "./hanging";
import { imposedAndSnowCases } from "./on-plan";
import { permanentCase } from "./permanent";
import type { Building, RoofCase } from "./roof-case";
import { windCases } from "./wind";

const ON_A_ROOF = [
  (building: Building) => [permanentCase(building)],
  imposedAndSnowCases,
  hangingCases,
  windCases,
  craneCases,
];

export function roofCases(building: Building, findings: Findings): RoofCase[] {
  const sources = isBracing(building.roof.type) ? [windCases] : ON_A_ROOF;
  return sources.flatMap((source) => findings.attempt(() => source(building)) ?? []);
}
