import { workerData } from "node:worker_threads";
import { register } from "tsx/esm/api";

register();
const { exposeIsland } = await import("@kingpost/optimiser");
exposeIsland(workerData.port);
