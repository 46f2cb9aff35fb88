export { parseGrid, writeCsv } from "./table/delimited";
export { parseNumber } from "./table/numbers";
