import type { Design } from "@kingpost/model";
import { expose, wrap, type Endpoint, type Remote } from "comlink";
import { complete, type Run } from "../run";
import { takeTurn, type Turn, type TurnResult } from "./island";
import { SearchModel } from "./model";
import type { Reference } from "./strength";

declare function setTimeout(callback: () => void, milliseconds: number): unknown;

/** How a host lets the search use its other cores. The answer does not depend on it. */
export interface IslandPool {
  /** The most workers to start: the number of cores, usually. */
  size: number;
  /** Starts a worker whose entry calls `exposeIsland`. If it dies, call `onFailure`, and others take over its work. */
  spawn(onFailure: () => void): { endpoint: Endpoint; terminate(): void };
}

class IslandWorker {
  private model: SearchModel | undefined;

  open(design: Design, reference: Reference): void {
    this.model = new SearchModel(design);
    this.model.calibrate(reference);
  }

  takeTurn(turn: Turn): TurnResult {
    return complete(takeTurn(this.model as SearchModel, turn));
  }
}

/** All that an island worker's entry has to do. In a Web Worker the endpoint may be left out. */
export function exposeIsland(endpoint?: Endpoint): void {
  expose(new IslandWorker(), endpoint);
}

interface Lane {
  state: "starting" | "idle" | "busy" | "dead";
  remote: Remote<IslandWorker>;
  terminate(): void;
  /** Hands back the turn that it is taking. */
  abandon?: () => void;
}

/** How often, in ms, a wait for the workers looks for a cancel. */
const POLL = 25;

/** Has turns taken: by workers once they have started, and in this thread until then, or if there are none. */
export class Workers {
  private readonly lanes: Lane[] = [];
  private wake: (() => void) | undefined;

  constructor(
    private readonly model: SearchModel,
    private readonly run: Run,
  ) {}

  start(pool: IslandPool, count: number, reference: Reference): void {
    while (this.lanes.length < count) {
      const fail = (): void => {
        lane.state = "dead";
        lane.abandon?.();
      };
      const worker = pool.spawn(fail);
      const lane: Lane = { state: "starting", remote: wrap(worker.endpoint), terminate: () => worker.terminate() };
      lane.remote.open(this.model.design, reference).then(() => (lane.state = "idle"), fail);
      this.lanes.push(lane);
    }
  }

  stop(): void {
    for (const lane of this.lanes.splice(0)) lane.terminate();
  }

  /** Gives the results in the order of the turns, whichever ends first. Once the run is interrupted, only those in hand. */
  async *take(turns: readonly Turn[]): AsyncGenerator<TurnResult> {
    const results: (TurnResult | undefined)[] = [];
    const waiting = [...turns.keys()];
    for (let next = 0; next < turns.length;) {
      for (const lane of this.lanes) if (lane.state === "idle") this.feed(lane, turns, waiting, results);
      const result = results[next];
      if (result) yield result;
      if (result || this.run.interrupted) next++;
      else if (this.lanes.some(({ state }) => state === "busy")) await this.news();
      else {
        const [index] = waiting.splice(0, 1);
        results[index] = await this.run.perform(takeTurn(this.model, turns[index]));
      }
    }
  }

  private feed(lane: Lane, turns: readonly Turn[], waiting: number[], results: (TurnResult | undefined)[]): void {
    const index = waiting.shift();
    lane.state = index === undefined ? "idle" : "busy";
    lane.abandon = undefined;
    if (index === undefined) return;
    lane.abandon = () => {
      lane.state = "dead";
      lane.abandon = undefined;
      waiting.unshift(index);
      this.wake?.();
    };
    lane.remote.takeTurn(turns[index]).then(
      (result) => {
        results[index] = result;
        this.feed(lane, turns, waiting, results);
        this.wake?.();
      },
      () => lane.abandon?.(),
    );
  }

  private async news(): Promise<void> {
    await new Promise<void>((resume) => {
      this.wake = resume;
      setTimeout(resume, POLL);
    });
    await this.run.pause();
  }
}
