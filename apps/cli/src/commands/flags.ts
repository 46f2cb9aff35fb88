import { OBJECTIVES, TYPE_COUNTS, type OptimiseSettings } from "@kingpost/model";
import { Option, type Command } from "commander";
import { choiceOption, decimal, whole, words } from "./values";

// Flags that several commands share.

export interface DesignFlags {
  json?: boolean;
  encoding?: string;
  tonnes?: boolean;
}

export const jsonFlag = (): Option => new Option("--json", "print one line of JSON for each result, and nothing else");
export const tonnesFlag = (): Option => new Option("--tonnes", "show forces in tonnes (JSON is always in kN)");
export const encodingFlag = (): Option =>
  new Option("--encoding <name>", "of text that is neither UTF-8 nor UTF-16, such as windows-1256");

export interface SearchFlags extends Omit<OptimiseSettings, "maxSectionTypes"> {
  maxTypes?: number;
  seed?: number;
  timeLimit?: number;
  maxAnalyses?: number;
  workers?: number;
}

export const timeLimitValue = decimal(0.001, 1_000_000);
export const workersFlag = (use: string): Option =>
  new Option("--workers <n>", `threads ${use} (default: one a core)`).argParser(whole(1, 256));

export function withSearchFlags(command: Command, timeLimit = "return the best design found in this time"): Command {
  return command
    .optionsGroup("What may be chosen (each overrides the file):")
    .option("--max-types <n>", "the most section types in the design (default: 4)", whole(1, 1000))
    .addOption(choiceOption("--count-types-by <what>", "stock-size: L60x60x6 and 2L60x60x6 are one", TYPE_COUNTS))
    .option("--candidates <sections>", "the only sections to choose from, such as L50x5,2L60x6", words)
    .option("--stock <angles>", "the angle sizes at hand, each in any arrangement", words)
    .option("--target-utilisation <ratio>", "the most that a member may be used (default: 1)", decimal(0.1, 1))
    .addOption(choiceOption("--objective <what>", "what is made least (default: mass)", OBJECTIVES))
    .optionsGroup("The search:")
    .option("--seed <n>", "of the search that redundant structures need (default: 1)", whole(0, 2 ** 32 - 1))
    .option("--time-limit <seconds>", timeLimit, timeLimitValue)
    .option("--max-analyses <n>", "with the seed, fixes the answer on any machine", whole(1, 1e12))
    .optionsGroup("Options:");
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  kingpost ${example}`).join("\n")}`);
}

export interface NewFileFlags {
  out?: string;
  force?: boolean;
}

export function withNewFileFlags(command: Command): Command {
  return command
    .option("-o, --out <file>", "where to write the design (default: standard output)")
    .option("--force", "replace that file if it exists");
}
