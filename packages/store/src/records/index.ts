// The part of the store that needs no database, for browsers and pages.
export * from "./requests";
export type * from "./types";
