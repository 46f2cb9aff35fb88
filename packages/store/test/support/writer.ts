// A process that writes to libraries. It reads lines of `[url, task, argument]`, prints a line for each write that
// was acknowledged, and "ready" whenever it has no task.
import { createInterface } from "node:readline";
import { ConflictError, openStore, type Store } from "../../src";
import { appendRevision, lockDesign } from "../../src/rows";
import { tie } from "./designs";

async function saveNext(store: Store, id: string, note: string) {
  for (;;) {
    const { number } = (await store.designs.get(id)).latest;
    try {
      return await store.designs.save(id, { file: tie(number + 1), base: number, note });
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error;
    }
  }
}

const TASKS: Record<string, (store: Store, argument: string) => Promise<void>> = {
  async create(store) {
    for (let count = 0; count < 10; count++)
      console.log((await store.designs.create({ file: tie(), project: "Shared" })).id);
  },
  async save(store, argument) {
    for (let count = 0; count < 10; count++) {
      const note = `${process.pid}-${count}`;
      console.log(`${(await saveNext(store, argument, note)).latest.number} ${note}`);
    }
  },
  async saveForever(store, argument) {
    for (;;) console.log((await saveNext(store, argument, "")).latest.number);
  },
  /** Writes both rows of a save, and never commits. */
  async hangInSave({ context }, argument) {
    const evaluation = await context.evaluate(tie(99));
    await context.database.write(async (tables) => {
      await appendRevision(tables, await lockDesign(tables, argument), evaluation, { author: "", note: "" });
      console.log("written");
      await new Promise(() => {});
    });
  },
  async finish(store, argument) {
    for (const { id } of (await store.batches.jobs(argument, { pageSize: 200 })).items) {
      if (await store.batches.finish(id, { status: "pass", design: tie() })) console.log(id);
    }
  },
};

console.log("ready");
for await (const line of createInterface(process.stdin)) {
  const [url, task, argument] = JSON.parse(line);
  const store = await openStore(url);
  await TASKS[task](store, argument);
  await store.close();
  console.log("ready");
}
