export { findFrontier, findTypeSets } from "./alternatives";
export { optimiseDesign, optimiseShared, sizeTable } from "./optimise";
export * from "./options";
export * from "./outcome";
export * from "./result-json";
export { exposeIsland, type IslandPool } from "./search";
export { searchShapes } from "./shapes";
export { whyNotLighter } from "./why-not-lighter";
