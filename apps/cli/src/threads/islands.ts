import { Worker } from "node:worker_threads";
import type { IslandPool } from "@kingpost/optimiser";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { ISLAND_THREAD } from "./scripts";

/** Threads for the search of a coupled problem. The optimiser starts them only if it lasts, and stops them itself. */
export function islandThreads(size: number): IslandPool | undefined {
  if (!(size > 1)) return undefined;
  return {
    size,
    spawn(onFailure) {
      // A host program's own flags, such as --input-type, may not suit a thread.
      const worker = new Worker(ISLAND_THREAD, { execArgv: [] }).on("error", onFailure);
      return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
    },
  };
}
