import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { emptyDatabase, emptyStore, open, PROVIDERS, sql } from "./support/databases";
import { tie } from "./support/designs";

const WRITER = fileURLToPath(new URL("support/writer.ts", import.meta.url));
const PATIENT = { timeout: 90_000, interval: 10 };

function startWriter() {
  const child = spawn(process.execPath, ["--import", "tsx", WRITER], { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(child, "close");
  const lines: string[] = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  return {
    lines,
    tell: (...task: string[]) => child.stdin.write(`${JSON.stringify(task)}\n`),
    /** Waits until it has no task, and gives the writes that it acknowledged. */
    async idle() {
      await vi.waitUntil(() => lines.at(-1) === "ready" || child.exitCode !== null, PATIENT);
      expect(child.exitCode).toBeNull();
      return lines.splice(0).slice(0, -1);
    },
    async kill() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}

// They are slow to start, so the tests share them, and those that kill one come last.
const writers = Array.from({ length: 4 }, startWriter);
beforeAll(async () => void (await Promise.all(writers.map((writer) => writer.idle()))));
afterAll(() => Promise.all(writers.map((writer) => writer.kill())));

async function allAtOnce(...task: string[]) {
  for (const writer of writers) writer.tell(...task);
  return (await Promise.all(writers.map((writer) => writer.idle()))).flat().sort();
}

describe.each(PROVIDERS)("four processes on %s", (provider) => {
  test("migrate one empty database at once, and keep every design that they were told is saved", async () => {
    const url = await emptyDatabase(provider);
    const ids = await allAtOnce(url, "create");
    const store = await open(url);
    expect((await store.designs.list({ pageSize: 200 })).items.map(({ id }) => id).sort()).toEqual(ids);
    expect(await store.projects.list()).toMatchObject([{ name: "Shared", designs: 40 }]);
  });

  test("never overwrite one another's revisions", async () => {
    const { url, designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(1) });
    const saves = await allAtOnce(url, "save", id);
    const revisions = (await designs.get(id)).revisions.slice(1);
    expect(revisions.map(({ number, note }) => `${number} ${note}`).sort()).toEqual(saves);
    expect(revisions.map(({ number }) => number)).toEqual(Array.from({ length: 40 }, (_, index) => index + 2));
  });

  test("give each job one result and one saved design between them", async () => {
    const { url, designs, batches } = await emptyStore(provider);
    const { id } = await batches.open({ name: "Roofs", project: "Depot" });
    const jobs = await batches.addJobs(
      id,
      Array.from({ length: 20 }, (_, index) => ({ name: `${index}`, input: "" })),
    );
    expect(await allAtOnce(url, "finish", id)).toEqual(jobs.map((job) => job.id).sort());
    expect((await designs.list()).total).toBe(20);
  });
});

test.each(PROVIDERS)("a kill during a save leaves %s whole", async (provider) => {
  const [hung, busy] = writers.slice(2 * PROVIDERS.indexOf(provider));
  const { url, designs } = await emptyStore(provider);
  const { id } = await designs.create({ file: tie(1) });

  hung.tell(url, "hangInSave", id);
  await vi.waitUntil(() => hung.lines.includes("written"), PATIENT);
  await hung.kill();
  expect(await designs.get(id)).toMatchObject({ latest: { number: 1 }, revisions: [{ number: 1 }] });

  busy.tell(url, "saveForever", id);
  await vi.waitUntil(() => busy.lines.length > 10, PATIENT);
  await busy.kill();
  // Taking the design's lock waits for a commit that may still be on its way.
  await designs.update(id, { name: "After the kill" });
  const { latest, revisions } = await designs.get(id);
  expect([0, 1]).toContain(latest.number - Number(busy.lines.at(-1)));
  expect(revisions).toHaveLength(latest.number);
  for (const { number } of revisions) {
    expect(await designs.revision(id, number)).toMatchObject({
      file: tie(number),
      result: { utilisation: expect.closeTo(number / 100) },
    });
  }
  if (provider === "sqlite") expect(await sql(url, "PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
});
