import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { DesignQuery, Store } from "../src";
import { emptyStore, PROVIDERS } from "./support/databases";
import { mechanism, tie } from "./support/designs";

const namesIn = async ({ designs }: Store, query: DesignQuery) =>
  (await designs.list({ sort: "name", ...query })).items.map(({ name }) => name);

describe.each(PROVIDERS)("the library on %s", (provider) => {
  test("finds words in any order, case or Arabic spelling, and takes SQL's patterns as text", async () => {
    const store = await emptyStore(provider);
    const names = [
      "100% snow",
      "1000 snow",
      "bay_1",
      "bay-1",
      "C:\\roofs",
      "Café HALL",
      "جَمالون الإسكندرية ١٢",
      "مبنى الورشة",
      "O'Neil; --",
    ];
    for (const name of names) await store.designs.create({ file: tie(), name });
    const cases = {
      "%": ["100% snow"],
      "0% s": ["100% snow"],
      _: ["bay_1"],
      y_1: ["bay_1"],
      "\\": ["C:\\roofs"],
      "hall cafe": ["Café HALL"],
      "جمالـــون الاسكندريه": ["جَمالون الإسكندرية ١٢"],
      "12": ["جَمالون الإسكندرية ١٢"],
      مبني: ["مبنى الورشة"],
      "'neil;": ["O'Neil; --"],
      "snow stress-limit BAR": ["100% snow", "1000 snow"],
      "snow hall": [],
    };
    for (const [search, expected] of Object.entries(cases))
      expect(await namesIn(store, { search }), search).toEqual(expected);
  });

  test("finds any name by itself", async () => {
    const { designs } = await emptyStore(provider);
    const names = fc.string({ unit: "binary", minLength: 1, maxLength: 20 }).filter((name) => name.trim() !== "");
    const found = async (name: string) => {
      const { id } = await designs.create({ file: tie(), name });
      expect((await designs.list({ search: name, pageSize: 200 })).items.map((design) => design.id)).toContain(id);
    };
    await fc.assert(fc.asyncProperty(names, found), {
      seed: 6,
      numRuns: 40,
      examples: [["a\0b"], ["\ud800"], ["ΟΔΟΣ"]],
    });
  });

  test("sorts names by their numbers, and puts designs with no figures last", async () => {
    const store = await emptyStore(provider);
    await store.designs.create({ file: tie(150, 2), name: "Roof 10" });
    await store.designs.create({ file: mechanism(), name: "roof 9" });
    await store.designs.create({ file: tie(20, 5), name: "Roof 2", project: "Depot" });

    expect(await namesIn(store, {})).toEqual(["Roof 2", "roof 9", "Roof 10"]);
    expect(await namesIn(store, { sort: "mass" })).toEqual(["Roof 10", "Roof 2", "roof 9"]);
    expect(await namesIn(store, { sort: "mass", order: "desc" })).toEqual(["Roof 2", "Roof 10", "roof 9"]);
    expect(await namesIn(store, { status: "fail" })).toEqual(["Roof 10"]);
    expect(await namesIn(store, { project: "Depot" })).toEqual(["Roof 2"]);
  });

  test("shows each design on exactly one page, even when they tie", async () => {
    const { designs } = await emptyStore(provider);
    const created = await Promise.all(Array.from({ length: 11 }, () => designs.create({ file: tie() })));
    const pages = await Promise.all([1, 2, 3].map((page) => designs.list({ sort: "mass", page, pageSize: 4 })));
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id)).sort()).toEqual(created.map(({ id }) => id).sort());
    expect(await designs.list({ page: 99, pageSize: 4 })).toMatchObject({ page: 3, pages: 3, total: 11 });
    expect((await designs.list({ pageSize: 200 })).items).toHaveLength(11);
  });
});
