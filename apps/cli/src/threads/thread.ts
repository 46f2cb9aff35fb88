import { Worker } from "node:worker_threads";
import { wrap, type Remote } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";

/** Bounds what one job can take. Below 2048, V8 also lets less garbage pile up between collections. */
const HEAP_MB = 2000;
/** Twice V8's own, so that a small job's garbage dies young: each full collection also costs compiled code. */
const YOUNG_HEAP_MB = 96;

/** A worker thread behind comlink, whose calls fail when it dies instead of waiting for ever. */
export class Thread<Api> {
  private readonly worker: Worker;
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(reason: unknown) => void>();
  private death?: unknown;

  constructor(script: URL) {
    this.worker = new Worker(script, {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    this.remote = wrap<Api>(nodeEndpoint(this.worker));
    this.worker.on("error", (error) => this.die(error)).on("exit", () => this.die(new Error("A thread has stopped.")));
  }

  get alive(): boolean {
    return this.death === undefined;
  }

  call<T>(request: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    if (!this.alive) return Promise.reject(this.death);
    return new Promise<T>((resolve, reject) => {
      this.waiting.add(reject);
      void request(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Stops it wherever it is; calls in progress fail. */
  stop(): void {
    this.die(new Error("A thread was stopped."));
    void this.worker.terminate();
  }

  private die(reason: unknown): void {
    this.death ??= reason;
    for (const reject of this.waiting) reject(this.death);
    this.waiting.clear();
  }
}
