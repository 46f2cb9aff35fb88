export * from "./options";
export * from "./outcome";
export * from "./result-json";
