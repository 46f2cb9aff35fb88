import { generateCombinations } from "./combinations/generate";
import type { Step } from "./derivation/steps";
import { Findings } from "./findings";
import type { DesignFile, ExplicitDesignFile } from "./schema/design-file";

interface Expansion {
  explicit: ExplicitDesignFile;
  /** By load case. */
  derivations: Map<string, Step[]>;
}

export function expand(file: DesignFile, findings: Findings): Expansion {
  const { nodes = [], supports = [], members = [], loadCases = [] } = file;
  const listed = { ...file, nodes, supports, members, loadCases };
  const { deflection, ...explicit } = listed;
  const combinations = findings.attempt(() => generateCombinations(listed, findings));
  return { explicit: { ...explicit, combinations }, derivations: new Map() };
}

/** The same design with nothing left to generate: nodes, members, loads and combinations are all listed. */
export function expandDesignFile(file: DesignFile): ExplicitDesignFile {
  const findings = new Findings();
  const { explicit } = expand(file, findings);
  findings.throwIfRefused();
  return explicit;
}
