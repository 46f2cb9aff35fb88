export * from "./actions";
export * from "./assessment";
export * from "./check-names";
export * from "./result-json";
