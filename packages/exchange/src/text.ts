export { parseGrid } from "./table/delimited";
export { parseNumber } from "./table/numbers";
