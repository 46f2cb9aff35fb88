import { availableParallelism } from "node:os";
import { ApiError } from "../errors";
import { API_LIMITS } from "../limits";
import { say } from "../messages";
import type { EngineTasks, SHORT_TASKS } from "./engine-tasks";
import { EngineThread } from "./engine-thread";

type Name = keyof EngineTasks;
type Value<Task extends Name> = Promise<Awaited<ReturnType<EngineTasks[Task]>>>;
type Limits = Pick<typeof API_LIMITS, "shortTaskSeconds" | "longTaskSeconds" | "waitingTasks">;

/** By name, so that the main thread need not load the tasks. */
const SHORT: Record<keyof typeof SHORT_TASKS, true> = { evaluate: true, compare: true, outline: true, check: true };

/** Runs the engine in worker threads, started as they are needed, so that no calculation holds up the server. */
export class EnginePool {
  readonly #script: URL;
  readonly #size: number;
  readonly #limits: Limits;
  readonly #working = new Map<EngineThread, { long: boolean }>();
  readonly #waiting: { long: boolean; start(thread: EngineThread): void }[] = [];
  #idle: EngineThread[] = [];
  #closed = false;

  constructor(script: URL, size = Math.min(8, Math.max(2, availableParallelism())), limits: Limits = API_LIMITS) {
    this.#script = script;
    this.#size = size;
    this.#limits = limits;
  }

  run<Task extends Name>(name: Task, ...args: Parameters<EngineTasks[Task]>): Value<Task> {
    return this.runUntil(undefined, name, ...args);
  }

  /** Given a request's signal, the work stops when the client goes away. */
  async runUntil<Task extends Name>(
    signal: AbortSignal | undefined,
    name: Task,
    ...args: Parameters<EngineTasks[Task]>
  ): Value<Task> {
    const long = !(name in SHORT);
    if (this.#waiting.filter((task) => task.long === long).length >= this.#limits.waitingTasks) {
      throw new ApiError("unavailable", say.busy());
    }
    const thread = await new Promise<EngineThread>((start) => {
      this.#waiting.push({ long, start });
      this.#dispatch();
    });
    try {
      if (signal?.aborted || this.#closed) throw new ApiError("unavailable", say.stopped());
      const seconds = long ? this.#limits.longTaskSeconds : this.#limits.shortTaskSeconds;
      return (await thread.run(name, args, seconds, signal)) as Awaited<Value<Task>>;
    } finally {
      this.#working.delete(thread);
      this.#idle.push(thread);
      this.#dispatch();
      if (this.#closed) this.close();
    }
  }

  /** Tasks in hand and tasks waiting are refused. */
  close(): void {
    this.#closed = true;
    for (const thread of [...this.#idle, ...this.#working.keys()]) thread.end();
  }

  #dispatch(): void {
    while (this.#working.size < this.#size) {
      const longOnes = [...this.#working.values()].filter(({ long }) => long).length;
      const next = this.#waiting.findIndex(({ long }) => !long || longOnes < this.#size - 1);
      if (next < 0) return;
      const [{ long, start }] = this.#waiting.splice(next, 1);
      this.#idle = this.#idle.filter(({ alive }) => alive);
      const thread = this.#idle.pop() ?? new EngineThread(this.#script);
      this.#working.set(thread, { long });
      start(thread);
    }
  }
}
