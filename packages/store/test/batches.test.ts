import { describe, expect, test } from "vitest";
import { emptyStore, PROVIDERS } from "./support/databases";
import { tie } from "./support/designs";

const job = (name: string, fingerprint = "1") => ({ name, fingerprint, input: `input of ${name}` });
const passed = (kN: number) => ({
  status: "pass" as const,
  mass: 23.55,
  design: tie(kN),
  optimality: { proven: true, lowerBound: 23.55 },
});

describe.each(PROVIDERS)("batches on %s", (provider) => {
  test("count their jobs as they go, and keep each result", async () => {
    const { batches, designs } = await emptyStore(provider);
    const { id } = await batches.open({ name: "Roofs", settings: { seed: 3 } });
    const [a, b, c] = await batches.addJobs(id, [job("a"), job("b"), job("c")]);
    expect(await batches.start(c.id)).toMatchObject({ input: "input of c", attempts: 1, settings: { seed: 3 } });
    await batches.finish(a.id, passed(50));
    await batches.finish(b.id, { status: "error", errors: [{ path: "nodes", message: "Missing." }] });

    expect(await batches.get(id)).toMatchObject({
      state: "running",
      total: 3,
      counts: { pass: 1, error: 1, running: 1, pending: 0 },
    });
    expect((await batches.jobs(id)).items).toMatchObject([
      { name: "a", mass: 23.55, optimality: { proven: true } },
      { message: "nodes: Missing." },
      { status: "running" },
    ]);
    expect(await batches.result(a.id)).toEqual(passed(50));
    expect((await designs.list()).total).toBe(0);
  });

  test("take one result a job, however often it is run", async () => {
    const { batches, designs } = await emptyStore(provider);
    const { id } = await batches.open({ name: "Roofs", project: "Depot" });
    const [a] = await batches.addJobs(id, [job("a")]);
    await batches.start(a.id);
    expect(await batches.start(a.id)).toMatchObject({ attempts: 2 });

    const taken = await Promise.all([10, 20, 30].map((kN) => batches.finish(a.id, passed(kN))));
    expect(taken.filter(Boolean)).toHaveLength(1);
    expect(await batches.start(a.id)).toBeUndefined();
    const { items } = await designs.list({ project: "Depot" });
    expect(items).toMatchObject([
      { name: "a", latest: { utilisation: expect.closeTo((taken.indexOf(true) + 1) / 10) } },
    ]);
  });

  test("run again only what changed, as a new revision, and refuse the old job's late result", async () => {
    const { batches, designs } = await emptyStore(provider);
    const batch = { id: "roofs", name: "Roofs", project: "Depot" };
    await batches.open(batch);
    const [a, b, c] = await batches.addJobs("roofs", [job("a"), job("b"), job("c")]);
    for (const { id } of [a, b]) await batches.finish(id, passed(50));

    await batches.open(batch);
    const again = await batches.addJobs("roofs", [job("a"), job("b", "2"), job("c", "2")]);
    expect(again.map(({ status }) => status)).toEqual(["pass", "pending", "pending"]);
    expect(await batches.finish(c.id, passed(50))).toBe(false);
    await batches.finish(again[1].id, passed(70));
    expect((await designs.list({ sort: "name" })).items.map(({ name, latest }) => [name, latest.number])).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
    expect((await batches.jobs("roofs")).items.map(({ name }) => name)).toEqual(["a", "b", "c"]);
  });

  test("can be cancelled, resumed and deleted, which leaves their designs", async () => {
    const { batches, designs } = await emptyStore(provider);
    const { id } = await batches.open({ name: "Roofs", project: "Depot" });
    const [first, second] = await batches.addJobs(
      id,
      Array.from({ length: 450 }, (_, index) => job(`${index}`)),
    );
    await batches.finish(first.id, passed(50));
    expect(await batches.cancel(id)).toMatchObject({ state: "cancelled", counts: { pass: 1, cancelled: 449 } });
    expect(await batches.finish(second.id, passed(50))).toBe(false);
    expect(await batches.open({ id, name: "Roofs" })).toMatchObject({
      state: "running",
      counts: { pass: 1, pending: 449 },
    });

    await batches.delete(id);
    expect([(await batches.list()).total, (await designs.list()).total]).toEqual([0, 1]);
  });
});
