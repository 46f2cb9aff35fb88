import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { api, saveDesign, tie } from "../support/library";
import { example } from "../support/workbench";

test("check gives the command line's result", async () => {
  const { status, body } = await api("POST", "/check", example("fink-16m"));
  expect(status).toBe(200);
  // The textbook's figures.
  expect(body.mass).toBeCloseTo(513.3, 0);
  expect(body.analysis.gravity.members["1"].axial).toBeCloseTo(-114.97, 1);
});

test("optimise gives a design within its type limit, which check passes", async () => {
  const { body } = await api("POST", "/optimise?maxTypes=2", example("fink-16m"));
  expect(body).toMatchObject({ status: "pass", optimality: { proven: true } });
  expect(body.sectionTypes.length).toBeLessThanOrEqual(2);
  expect((await api("POST", "/check", body.design)).body).toMatchObject({ status: "pass", mass: body.mass });
});

test("bad requests get one form of error, which names the place", async () => {
  const refusals = [
    [await api("POST", "/check", { ...tie(), gusset: { thicknes: 8 } }), 400, "gusset.thicknes"],
    [await api("POST", "/designs", '{"file": '), 400, ""],
    [await api("POST", "/optimise?timeLimit=9999", tie()), 400, "timeLimit"],
    [await api("GET", "/designs?sort=colour"), 400, "sort"],
    [await api("GET", "/designs/nothing"), 404, ""],
    [await api("GET", "/nothing"), 404, ""],
    [await api("POST", "/check", " ".repeat(8 * 2 ** 20 + 1)), 413, ""],
  ] as const;
  for (const [{ status, body }, expected, path] of refusals) {
    expect([status, body.status, body.errors[0].path]).toEqual([expected, "error", path]);
  }
});

test("designs are saved, refused on a stale base, and approved only when they pass", async () => {
  const id = await saveDesign({ file: tie() });
  expect((await api("POST", `/designs/${id}/revisions`, { file: tie(90), base: 1 })).body.latest).toMatchObject({
    number: 2,
    status: "fail",
  });
  expect(await api("POST", `/designs/${id}/revisions`, { file: tie(20), base: 1 })).toMatchObject({
    status: 409,
    body: { head: 2 },
  });
  expect((await api("POST", `/designs/${id}/revisions/2/review`, { state: "approved" })).status).toBe(422);
  expect((await api("POST", `/designs/${id}/revisions/1/review`, { state: "approved" })).status).toBe(201);
  expect((await api("GET", `/designs/${id}/revisions/latest`)).body).toMatchObject({ file: tie(90), review: "draft" });
  expect((await api("GET", `/compare?before=${id}@1&after=${id}`)).body.inputs).toMatchObject([
    { path: ["loadCases", "T", "nodal", "B", "fx"] },
  ]);
});

test("the server goes on saving while it optimises", async () => {
  const client = new AbortController();
  let searching = true;
  const body = JSON.stringify(example("benchmarks/200-bar"));
  const search = fetch(`${inject("url")}/api/optimise?timeLimit=120`, { method: "POST", body, signal: client.signal })
    .catch(() => {})
    .finally(() => (searching = false));
  for (let count = 0; count < 3; count++) await saveDesign({ file: tie() });
  expect(searching).toBe(true);
  client.abort();
  await search;
});

test("a second server on the same port says so and stops", () => {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-port-"));
  const env = { ...process.env, PORT: new URL(inject("url")).port, DATABASE_URL: `file:${join(folder, "library.db")}` };
  const { status, stderr } = spawnSync(process.execPath, [join(import.meta.dirname, "../../serve.mjs")], {
    env,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(stderr).toContain(`Port ${env.PORT} is in use`);
  expect(status).toBe(1);
});
