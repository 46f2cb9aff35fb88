import { wrap, type Remote } from "comlink";
import { problemsOf, type Attempt } from "./attempt";

export interface Connection<Api> {
  /** Never hangs or throws: a worker that cannot start, or is stopped, gives problems. */
  call<Value>(task: (api: Remote<Api>) => Promise<Attempt<Value>>): Promise<Attempt<Value>>;
  /** Ends the worker and whatever it is doing; the next call starts another. */
  stop(): void;
}

export function connect<Api>(spawn: () => Worker): Connection<Api> {
  let running: { worker: Worker; api: Remote<Api>; calls: Set<(reason: unknown) => void> } | undefined;
  const end = (reason: string): void => {
    running?.worker.terminate();
    running?.calls.forEach((fail) => fail(reason));
    running = undefined;
  };
  const start = (): NonNullable<typeof running> => {
    const worker = spawn();
    worker.addEventListener("error", (event) => {
      if (running?.worker === worker) end(event.message || "the worker could not be loaded");
      // A worker that was stopped while loading reports it afterwards, when another may have taken its place.
      else event.preventDefault();
    });
    return { worker, api: wrap<Api>(worker), calls: new Set() };
  };
  return {
    call: (task) =>
      new Promise((resolve) => {
        const { api, calls } = (running ??= start());
        const fail = (reason: unknown): void => resolve({ problems: problemsOf(reason) });
        calls.add(fail);
        task(api)
          .then(resolve, fail)
          .finally(() => calls.delete(fail));
      }),
    stop: () => end("stopped"),
  };
}
