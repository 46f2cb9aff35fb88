import type { OptimiseOptions } from "./options";
import type { Progress, StopReason } from "./outcome";

// Browsers, workers and Node all have these.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, milliseconds: number): unknown;

/** Work that can be paused: it yields wherever it could afford to be interrupted. */
export type Task<T> = Generator<void, T, void>;

/** Runs a task without pausing. */
export function complete<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** How long work goes on, in ms, before messages such as a cancel get their turn. */
const SLICE = 80;

/** One call's clock, counters and line to the caller. */
export class Run {
  analyses = 0;
  phase: Progress["phase"] = "screening";
  /** Set once the caller cancels or the time is up; all work then winds down with what it has. */
  interrupted?: Extract<StopReason, "cancelled" | "time-limit">;
  /** The part of the whole call that `advance` speaks of. */
  span: readonly [from: number, to: number] = [0, 1];

  private readonly started = performance.now();
  private paused = this.started;
  private fraction = 0;
  private standing: Pick<Progress, "best" | "lowerBound"> = {};

  constructor(readonly options: OptimiseOptions) {
    this.look();
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  advance(fraction: number): void {
    const [from, to] = this.span;
    this.fraction = Math.max(this.fraction, from + (to - from) * Math.min(1, fraction));
  }

  report(news: Pick<Progress, "best" | "lowerBound"> = {}): void {
    const { phase, fraction, analyses, seconds } = this;
    this.standing = { ...this.standing, ...news };
    this.options.onProgress?.({ phase, fraction, analyses, seconds, ...this.standing });
  }

  /** Lets the event loop turn, if it has waited long enough. Cheap otherwise. */
  async pause(): Promise<void> {
    if (this.due()) await this.turn();
  }

  async perform<T>(task: Task<T>): Promise<T> {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      if (this.due()) await this.turn();
    }
  }

  private due(): boolean {
    this.look();
    return performance.now() - this.paused >= SLICE;
  }

  private async turn(): Promise<void> {
    this.report();
    await new Promise<void>((resume) => setTimeout(resume, 0));
    this.paused = performance.now();
    this.look();
  }

  private look(): void {
    const { signal, timeLimit = Infinity } = this.options;
    if (signal?.aborted) this.interrupted ??= "cancelled";
    else if (this.seconds >= timeLimit) this.interrupted ??= "time-limit";
  }
}
