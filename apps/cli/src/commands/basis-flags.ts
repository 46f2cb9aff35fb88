import { STEEL_GRADES, type DesignFile, type SteelGrade } from "@kingpost/model";
import type { Command, Option } from "commander";
import { badInput } from "../failure";
import { encodingFlag } from "./flags";
import { choiceOption, words } from "./values";

// The code and the steel, for inputs that do not name their own: tables, drawings and new roofs.

export interface BasisFlags {
  code?: "EC3" | "ECP205";
  annex?: "recommended" | "UK";
  steel?: SteelGrade;
}

export interface GridFlags {
  encoding?: string;
  decimal?: "." | ",";
  sheet?: string;
  ignoreColumns?: string[];
}

export function withBasisFlags(command: Command, required = false): Command {
  const mandatory = (option: Option): Option => option.makeOptionMandatory(required);
  return command
    .addOption(mandatory(choiceOption("--code <name>", "the design code", ["EC3", "ECP205"])))
    .addOption(choiceOption("--annex <name>", "of Eurocode 3 (default: recommended)", ["recommended", "UK"]))
    .addOption(mandatory(choiceOption("--steel <grade>", "the steel", STEEL_GRADES)));
}

export function basisOf({ code, annex, steel }: BasisFlags): Pick<Partial<DesignFile>, "code" | "steel"> {
  if (annex && code === "ECP205") throw badInput("--annex", "Only EC3 has annexes.");
  return {
    ...(annex ? { code: { name: "EC3", annex } } : code && { code: { name: code } }),
    ...(steel && { steel: { grade: steel } }),
  };
}

export function withGridFlags(command: Command): Command {
  return command
    .addOption(encodingFlag())
    .addOption(choiceOption("--decimal <sign>", "of a table whose numbers leave it in doubt", [".", ","]))
    .option("--sheet <name>", "of a workbook with several")
    .option("--ignore-columns <names>", "leave these out, by heading or letter", words);
}

export function gridOf({ encoding, decimal, sheet, ignoreColumns }: GridFlags): GridFlags {
  return { encoding, decimal, sheet, ignoreColumns };
}
