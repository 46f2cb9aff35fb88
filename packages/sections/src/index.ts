export * from "./angle";
export * from "./catalogue";
export * from "./names";
export * from "./outline";
export * from "./section";
