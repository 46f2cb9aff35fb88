export type { ForceSign, ForceTableOptions, ReadForceTable, Reading } from "./forces/options";
export { readForceTable } from "./forces/read";
export { IMPORT_LIMITS } from "./limits";
export type { GridOptions } from "./table/table";
export { DRAWING_UNITS, readDxf, type Drawing, type DrawingUnit, type Layer } from "./dxf/drawing";
export { DRAWING_TOLERANCE, trussFromDrawing, type DrawingOptions, type DrawnTruss } from "./dxf/truss";
export { readRoofTable, type RoofTable, type RoofTableOptions, type TableRoof } from "./roofs/read";
