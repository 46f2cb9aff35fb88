// A worker thread that does what its input says, to show that the pool outlives it.
import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";

function runJob(input) {
  if (input === "exit") process.exit(1);
  while (input === "spin");
  return { json: input, summary: { ending: "pass" } };
}

expose({ runJob }, nodeEndpoint(parentPort));
