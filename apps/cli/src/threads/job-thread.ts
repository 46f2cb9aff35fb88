// What each thread of a batch runs.
import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { runJob } from "../batch/run-job";

const api = { runJob };
export type JobApi = typeof api;

if (parentPort) expose(api, nodeEndpoint(parentPort));
