import { assess, type MembersAssessment } from "@kingpost/core-checks";
import { InputError, parseDesignFile, resolveDesign } from "@kingpost/model";
import type { Truss } from "../../drawing/truss";

/** What a page needs of a saved file besides its saved result. Whatever the file is too faulty for is left out. */
export interface Outline {
  truss?: Truss;
  /** In both languages; the saved result has the English alone. */
  caveats?: Pick<MembersAssessment, "warnings" | "notChecked">;
}

export function outlineOf(file: unknown): Outline {
  const outline: Outline = {};
  try {
    const design = resolveDesign(parseDesignFile(file));
    const members = design.members.map(({ id, from, to, rigid }) => ({ id, from, to, rigid }));
    outline.truss = { nodes: design.nodes, members, supports: design.supports };
    const { warnings, notChecked } = assess(design);
    outline.caveats = { warnings, notChecked };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return outline;
}
