import type { DesignFile } from "@kingpost/model";
import {
  findFrontier,
  findTypeSets,
  optimiseDesign,
  searchShapes,
  type IslandPool,
  type OptimiseOptions,
} from "@kingpost/optimiser";
import { expose } from "comlink";
import { attempt } from "./attempt";

const JOBS = {
  optimisation: optimiseDesign,
  frontier: findFrontier,
  typeSets: findTypeSets,
  shapes: (file: DesignFile, options: OptimiseOptions) => searchShapes(file, {}, options),
};
export type Job = keyof typeof JOBS;
export type Outcomes = { [Name in Job]: Awaited<ReturnType<(typeof JOBS)[Name]>> };
export type SearchSettings = Pick<OptimiseOptions, "seed" | "timeLimit">;

const islands: IslandPool = {
  size: navigator.hardwareConcurrency,
  spawn(onFailure) {
    const worker = new Worker(new URL("./island.worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", (event) => {
      // Left alone, the error would rise as this worker's own, and the page would end the whole search.
      event.preventDefault();
      onFailure();
    });
    return { endpoint: worker, terminate: () => worker.terminate() };
  },
};

let running = new AbortController();

const searcher = {
  run(job: Job, file: DesignFile, settings: SearchSettings, onProgress: OptimiseOptions["onProgress"]) {
    running = new AbortController();
    return attempt<Outcomes[Job]>(() => JOBS[job](file, { ...settings, islands, onProgress, signal: running.signal }));
  },
  cancel: () => attempt(() => running.abort()),
};

export type Searcher = typeof searcher;
expose(searcher);
