import type { Remote } from "comlink";
import { useEffect, useState } from "react";
import type { Attempt } from "../workbench/engine/attempt";
import type { Connection } from "../workbench/engine/connect";

/** Long enough for the next keystroke, short enough not to be noticed. */
const PAUSE = 120;

export interface WorkerAnswer<Value> {
  /** The answer to this very input, once there is one. */
  current?: Attempt<Value>;
  /** The last good answer, to any input: it keeps a form in place meanwhile. */
  last?: Value;
}

/**
 * Asks a worker again whenever `input` changes; nothing asks nothing. Work on an input that has gone is ended, so a
 * connection serves one such question at a time. `ask` must not change between renders.
 */
export function useWorkerAnswer<Api, Input, Value>(
  worker: Connection<Api>,
  input: Input | undefined,
  ask: (api: Remote<Api>, input: Input) => Promise<Attempt<Value>>,
): WorkerAnswer<Value> {
  const [answer, setAnswer] = useState<{ input: Input; attempt: Attempt<Value>; last?: Value }>();
  useEffect(() => {
    if (input === undefined) return;
    let state: "waiting" | "working" | "over" = "waiting";
    const timer = setTimeout(async () => {
      state = "working";
      const attempt = await worker.call((api) => ask(api, input));
      if (state === "working") setAnswer((old) => ({ input, attempt, last: attempt.value ?? old?.last }));
      state = "over";
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      if (state === "working") worker.stop();
      state = "over";
    };
  }, [worker, input, ask]);
  return { current: answer && answer.input === input ? answer.attempt : undefined, last: answer?.last };
}
