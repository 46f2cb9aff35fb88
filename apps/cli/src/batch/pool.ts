import { errorResult, faultResult } from "../failure";
import type { SearchSettings } from "../search-settings";
import type { JobApi } from "../threads/job-thread";
import { Thread } from "../threads/thread";
import { jobOutput, type JobOutput } from "./job-output";

/** Seconds for each job. */
export const DEFAULT_TIME_LIMIT = 300;
/** The optimiser stops by itself at the time limit. This much longer is for a step that it cannot leave. */
const GRACE_SECONDS = 10;

/** Runs jobs on at most `size` threads. A thread that dies or overruns is replaced, and costs only its own job. */
export class JobPool {
  private readonly idle: Thread<JobApi>[] = [];
  private readonly waiting: (() => void)[] = [];
  private free: number;

  constructor(
    readonly size: number,
    private readonly script: URL,
    private readonly graceSeconds = GRACE_SECONDS,
  ) {
    this.free = size;
  }

  /** Gives nothing once the signal aborts. */
  async run(input: string, settings: SearchSettings, signal: AbortSignal): Promise<JobOutput | undefined> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return signal.aborted ? undefined : await this.runOnThread(input, settings, signal);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  close(): void {
    for (const thread of this.idle.splice(0)) thread.stop();
  }

  private async runOnThread(
    input: string,
    settings: SearchSettings,
    signal: AbortSignal,
  ): Promise<JobOutput | undefined> {
    const thread = this.idle.pop() ?? new Thread<JobApi>(this.script);
    const { timeLimit = DEFAULT_TIME_LIMIT } = settings.options;
    let overran = false;
    const stop = (): void => thread.stop();
    const overrun = (): void => {
      overran = true;
      stop();
    };
    const timer = setTimeout(overrun, 1000 * (timeLimit + this.graceSeconds));
    signal.addEventListener("abort", stop);
    try {
      return await thread.call((remote) => remote.runJob(input, settings, timeLimit));
    } catch (error) {
      if (signal.aborted) return undefined;
      const message = `The job overran its time limit of ${timeLimit} s, and was stopped.`;
      return jobOutput(overran ? faultResult(message) : errorResult(error));
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      if (thread.alive) this.idle.push(thread);
    }
  }
}
