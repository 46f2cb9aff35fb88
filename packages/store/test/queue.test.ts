import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, it, vi } from "vitest";
import { openStore } from "../src";
import { openQueue, workOnQueue } from "../src/queue";
import { MOST_ATTEMPTS } from "../src/queue/work";
import { emptyDatabase } from "./support/databases";

const PATIENCE = { timeout: 60_000, interval: 50 };

/** A batch of numbered jobs in a database of its own, submitted. */
async function queued(onTestFinished, count: number, { leaseSeconds = 30, url = "" } = {}) {
  const store = await openStore(url || (await emptyDatabase("postgresql")));
  const queue = await openQueue(store, { leaseSeconds });
  onTestFinished(async () => {
    await queue.close();
    await store.close();
  });
  await store.batches.open({ id: "batch", name: "Batch" });
  const jobs = Array.from({ length: count }, (_, index) => ({ name: `job ${index}`, input: String(index) }));
  const ids = (await store.batches.addJobs("batch", jobs)).map(({ id }) => id);
  await queue.submit("batch");
  return { store, queue, ids };
}

const square = async ({ input }) => ({ status: "pass" as const, mass: Number(input) ** 2 });

function drain(queue, run = square, concurrency = 2) {
  return workOnQueue(queue, { run, concurrency, signal: new AbortController().signal, untilEmpty: true });
}

describe("the queue", { concurrent: true }, () => {
  it("is refused on SQLite, with the remedy", async ({ expect }) => {
    await expect(openQueue({ provider: "sqlite" } as never)).rejects.toThrow(/DATABASE_URL.*postgresql:\/\//);
  });

  it("runs each job once, though it is submitted twice and workers compete", async ({ expect, onTestFinished }) => {
    const { store, queue, ids } = await queued(onTestFinished, 20);
    await queue.submit("batch");
    await Promise.all([drain(queue), drain(queue)]);
    const { items } = await store.batches.jobs("batch");
    expect(items.map(({ mass, attempts }) => [mass, attempts])).toEqual(ids.map((_, index) => [index ** 2, 1]));
  });

  it("gives the job of a worker that falls silent to another", async ({ expect, onTestFinished }) => {
    const { store, queue, ids } = await queued(onTestFinished, 1, { leaseSeconds: 1 });
    expect(await queue.take()).toBe(ids[0]);
    await store.batches.start(ids[0]);
    await queue.renewLease(ids[0]);
    await drain(queue);
    expect(await store.batches.result(ids[0])).toEqual({ status: "pass", mass: 0 });
    // The first worker comes back too late.
    expect(await store.batches.finish(ids[0], { status: "fail" })).toBe(false);
  });

  it("leaves a job that outlasts the lease with its living worker", async ({ expect, onTestFinished }) => {
    const { store, queue } = await queued(onTestFinished, 1, { leaseSeconds: 3 });
    await drain(queue, (job) => sleep(5500).then(() => square(job)));
    expect((await store.batches.jobs("batch")).items).toMatchObject([{ status: "pass", attempts: 1 }]);
  });

  it("stops a running job on cancel, and runs it after a new submission", async ({ expect, onTestFinished }) => {
    const { store, queue } = await queued(onTestFinished, 3);
    const run = vi.fn((job, signal) => once(signal, "abort").then(() => square(job)));
    const working = drain(queue, run, 1);
    await vi.waitUntil(() => run.mock.calls.length > 0, PATIENCE);
    await store.batches.cancel("batch");
    await working;
    expect(run).toHaveBeenCalledTimes(1);
    expect((await store.batches.get("batch")).counts).toMatchObject({ cancelled: 3, pass: 0 });

    await store.batches.open({ id: "batch", name: "Batch" });
    await queue.submit("batch");
    await drain(queue);
    expect((await store.batches.get("batch")).counts).toMatchObject({ cancelled: 0, pass: 3 });
  });

  it("hands a job back at once when its worker is told to stop", async ({ expect, onTestFinished }) => {
    const { queue, ids } = await queued(onTestFinished, 1, { leaseSeconds: 3600 });
    const stop = new AbortController();
    const run = async (job) => (stop.abort(), square(job));
    await workOnQueue(queue, { run, concurrency: 1, signal: stop.signal });
    expect(await vi.waitUntil(() => queue.take(), PATIENCE)).toBe(ids[0]);
  });

  it("ends a job that keeps killing its workers with an error", async ({ expect, onTestFinished }) => {
    const { store, queue, ids } = await queued(onTestFinished, 1);
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) await store.batches.start(ids[0]);
    await drain(queue);
    const { items } = await store.batches.jobs("batch");
    expect(items).toMatchObject([{ status: "error", message: expect.stringContaining("no worker finished it") }]);
  });

  it("keeps two libraries in one database apart", async ({ expect, onTestFinished }) => {
    const url = await emptyDatabase("postgresql");
    const first = await queued(onTestFinished, 1, { url: `${url}?schema=first` });
    const second = await queued(onTestFinished, 2, { url: `${url}?schema=second` });
    await drain(first.queue);
    expect(await second.queue.isEmpty()).toBe(false);
    await drain(second.queue);
    expect((await second.store.batches.get("batch")).counts.pass).toBe(2);
  });
});
