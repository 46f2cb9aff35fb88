export { openQueue, type Queue } from "./queue";
export { workOnQueue, type WorkOptions } from "./work";
