export * from "./results";
