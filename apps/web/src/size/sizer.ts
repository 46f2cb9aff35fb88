import type { MemberAssessment } from "@kingpost/core-checks";
import type { ForceTableOptions, ReadForceTable } from "@kingpost/exchange";
import type { ForceTable } from "@kingpost/model";
import type { Remote } from "comlink";
import type { Content } from "../exchange/content";
import type { Attempt } from "../workbench/engine/attempt";
import { connect } from "../workbench/engine/connect";
import type { Sized, Sizer } from "./size.worker";

// Each question needs the answer to the one before, so they never share the worker at one time.
export const sizer = connect<Sizer>(() => new Worker(new URL("./size.worker.ts", import.meta.url), { type: "module" }));

type Question<Input, Value> = (api: Remote<Sizer>, input: Input) => Promise<Attempt<Value>>;

export const read: Question<{ content: Content; options: ForceTableOptions }, ReadForceTable> = (api, input) =>
  api.read(input.content, input.options);
export const size: Question<ForceTable, Sized> = (api, table) => api.size(table);
export const explain: Question<ForceTable, MemberAssessment> = (api, table) => api.explain(table);
