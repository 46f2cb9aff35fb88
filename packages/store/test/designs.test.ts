import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ConflictError, ENGINE_VERSION } from "../src";
import { asOlderEngine, emptyStore, PROVIDERS } from "./support/databases";
import { mechanism, tie } from "./support/designs";

describe.each(PROVIDERS)("designs on %s", (provider) => {
  test("a revision holds its input, the result computed here and the engine's version", async () => {
    const { designs } = await emptyStore(provider);
    const file = JSON.parse(readFileSync(new URL("../../../examples/fink-16m.json", import.meta.url), "utf8"));
    const { id, ...design } = await designs.create({ file, project: "Depot", author: "QA", note: "By hand" });

    expect(design).toMatchObject({ name: "Fink roof truss, 16 m", project: { name: "Depot" }, trashed: false });
    const revision = await designs.revision(id);
    expect(revision.file).toEqual(file);
    expect(revision).toMatchObject({
      number: 1,
      review: "draft",
      engineVersion: ENGINE_VERSION,
      outdated: false,
      span: 16,
    });
    // The textbook's hand design.
    expect(revision.result).toMatchObject({ mass: expect.closeTo(513.3, 0), sectionTypes: ["2L75x50x6", "L60x60x6"] });
    expect(revision.thumbnail).toMatchObject({ width: 400, height: 80 });
    expect(revision.thumbnail?.path.match(/M/g)).toHaveLength(27);
  });

  test("a result cannot be supplied, and what is not a design file is not saved", async () => {
    const { designs } = await emptyStore(provider);
    await expect(designs.create({ file: tie(500), result: { status: "pass" } } as never)).rejects.toThrow(/"result"/);
    await expect(designs.create({ file: { ...tie(), memebers: [] } })).rejects.toThrow(/memebers/);
    await expect(designs.create({ file: tie(), name: " " })).rejects.toThrow(/^name/);
    expect((await designs.list()).total).toBe(0);
  });

  test("work in progress that cannot be analysed is kept, as an error", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: mechanism() });
    expect(await designs.revision(id)).toMatchObject({
      status: "error",
      mass: null,
      file: mechanism(),
      result: { status: "error" },
    });
  });

  test("a save adds a revision and leaves the earlier one as it was", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(50) });
    const first = await designs.revision(id);
    const { latest } = await designs.save(id, { file: tie(120, 4), base: 1 });
    expect(latest).toMatchObject({
      number: 2,
      status: "fail",
      mass: expect.closeTo(31.4),
      utilisation: expect.closeTo(1.2),
    });
    expect(await designs.revision(id, 1)).toEqual(first);
  });

  test("of two saves on one base, one gets a conflict and can then go after the other", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(10) });
    const files = [tie(20), tie(30)];
    const outcomes = await Promise.all(
      files.map((file) => designs.save(id, { file, base: 1 }).catch((error) => error)),
    );

    const loser = outcomes.findIndex((outcome) => outcome instanceof ConflictError);
    expect(outcomes[loser]).toMatchObject({ code: "conflict", head: 2 });
    await designs.save(id, { file: files[loser], base: 2 });
    expect((await designs.revision(id, 2)).file).toEqual(files[1 - loser]);
    expect((await designs.revision(id, 3)).file).toEqual(files[loser]);
  });

  test("a save that is sent twice makes one revision", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(10) });
    for (let sent = 0; sent < 2; sent++) await designs.save(id, { file: tie(20), base: 1, note: "More load" });
    expect((await designs.get(id)).revisions).toHaveLength(2);
  });

  test("rename, move, trash and restore keep the id; only the trash can be emptied", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(), project: "Old" });
    expect(await designs.update(id, { name: "Eaves tie", project: "New" })).toMatchObject({
      id,
      name: "Eaves tie",
      project: { name: "New" },
    });
    await expect(designs.delete(id)).rejects.toMatchObject({ code: "refused" });

    await designs.update(id, { trashed: true });
    expect([(await designs.list()).total, (await designs.list({ trashed: true })).total]).toEqual([0, 1]);
    expect(await designs.update(id, { trashed: false, project: null })).toMatchObject({
      trashed: false,
      project: null,
    });

    await designs.update(id, { trashed: true });
    expect(await designs.save(id, { file: tie(60), base: 1 })).toMatchObject({ trashed: false });
    await designs.update(id, { trashed: true });
    await designs.delete(id);
    await expect(designs.revision(id)).rejects.toMatchObject({ code: "not-found" });
  });

  test("a name given in the library stands until the name in the file is changed", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(), name: "Eaves tie" });
    expect((await designs.save(id, { file: tie(60), base: 1 })).name).toBe("Eaves tie");
    expect((await designs.save(id, { file: { ...tie(), name: "Ridge tie" }, base: 2 })).name).toBe("Ridge tie");
  });

  test("a project can be renamed, or removed without its designs", async () => {
    const { designs, projects } = await emptyStore(provider);
    const [first, second] = [
      await designs.create({ file: tie(), project: "A" }),
      await designs.create({ file: tie(), project: "B" }),
    ];
    await expect(projects.rename(first.project!.id, { name: "B" })).rejects.toThrow(/already a project called B/);
    await projects.rename(first.project!.id, { name: "C" });
    await projects.delete(second.project!.id);
    expect(await projects.list()).toMatchObject([{ name: "C", designs: 1 }]);
    expect((await designs.get(second.id)).project).toBeNull();
  });

  test("ids and numbers that name nothing are not found, whatever they hold", async () => {
    const { designs } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie() });
    for (const wrong of ["", "%", "a\0b", "x".repeat(5000)])
      await expect(designs.get(wrong)).rejects.toMatchObject({ code: "not-found" });
    for (const wrong of [0, 2, 1.5, NaN, 1e12])
      await expect(designs.revision(id, wrong)).rejects.toMatchObject({ code: "not-found" });
  });

  test("a result that today's engine would change is flagged and kept; one that it confirms is not", async () => {
    const store = await emptyStore(provider);
    const [changed, same] = [
      await store.designs.create({ file: tie(120), name: "a" }),
      await store.designs.create({ file: tie(), name: "b" }),
    ];
    await asOlderEngine(store, changed.id, 1, { status: "pass", utilisation: 0.9 });
    await asOlderEngine(store, same.id, 1, { warnings: ["Put in other words."] });
    const flags = async () => (await store.designs.list({ sort: "name" })).items.map(({ latest }) => latest.outdated);

    expect(await flags()).toEqual([null, null]);
    expect(await store.recheck()).toBe(1);
    expect(await flags()).toEqual([true, false]);
    expect(await store.designs.revision(changed.id)).toMatchObject({
      engineVersion: "0.0.1",
      result: { status: "pass", utilisation: 0.9 },
      today: { status: "fail", utilisation: expect.closeTo(1.2) },
    });
    const { latest } = await store.designs.save(changed.id, { file: tie(120), base: 1 });
    expect(latest).toMatchObject({ number: 2, status: "fail", outdated: false });
  });
});
