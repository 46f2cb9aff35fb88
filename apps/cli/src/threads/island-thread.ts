// What each thread of a search on several cores runs.
import { parentPort } from "node:worker_threads";
import { exposeIsland } from "@kingpost/optimiser";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";

if (parentPort) exposeIsland(nodeEndpoint(parentPort));
