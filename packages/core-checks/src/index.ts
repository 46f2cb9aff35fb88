export * from "./actions";
export * from "./assessment";
export * from "./check-names";
export { assess, createChecker, type Checker } from "./checker";
export { codeSummary, defaultCandidates, suits } from "./codes";
export { explainMember, utilisationsUnder } from "./explain";
export type { AssessOptions, CheckerOptions, Screening } from "./member-checker";
export * from "./result-json";
export { assessTable, createTableChecker, type TableChecker } from "./table-checker";
