export type { ForceSign, ForceTableOptions, ReadForceTable, Reading } from "./forces/options";
export { readForceTable } from "./forces/read";
export { IMPORT_LIMITS } from "./limits";
export type { GridOptions } from "./table/table";
