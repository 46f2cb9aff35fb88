import { assessTable, type MemberAssessment } from "@kingpost/core-checks";
import { readForceTable, type ForceTableOptions, type ReadForceTable } from "@kingpost/exchange";
import type { ForceTable } from "@kingpost/model";
import { sizeResult, sizeTable, type SizeResult, type TableSizing } from "@kingpost/optimiser";
import { expose } from "comlink";
import { load, type Content } from "../exchange/content";
import { withoutFlags } from "../exchange/flags";
import { attempt } from "../workbench/engine/attempt";

export interface Sized extends TableSizing {
  /** As the command line prints it. */
  result: SizeResult;
}

/** Seconds, after which the best so far is shown with its gap. */
const TIME_LIMIT = 60;

async function read(content: Content, options: ForceTableOptions): Promise<ReadForceTable> {
  const table = await readForceTable(await load(content), options);
  return { ...table, warnings: table.warnings.map(withoutFlags) };
}

async function size(table: ForceTable): Promise<Sized> {
  const sizing = await sizeTable(table, { timeLimit: TIME_LIMIT });
  return { ...sizing, result: sizeResult(sizing) };
}

const sizer = {
  read: (content: Content, options: ForceTableOptions) => attempt(() => read(content, options)),
  size: (table: ForceTable) => attempt(() => size(table)),
  /** Of a table of one member. */
  explain: (table: ForceTable) => attempt((): MemberAssessment => assessTable(table, { derivations: true }).members[0]),
};

export type Sizer = typeof sizer;
expose(sizer);
