import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { findPrograms, programIn } from "../src/testing/programs";

const scratch = mkdtempSync(join(tmpdir(), "kingpost-programs-"));
afterAll(() => rmSync(scratch, { recursive: true }));
beforeEach(() => void vi.stubEnv("KINGPOST_POSTGRES_BIN", ""));
afterEach(() => void vi.unstubAllEnvs());

function installation(version, programs = ["initdb", "postgres", "pg_ctl"]) {
  const folder = join(scratch, version);
  mkdirSync(folder);
  for (const name of programs)
    writeFileSync(join(folder, name), `#!/bin/sh\necho "postgres (PostgreSQL) ${version}"\n`, { mode: 0o755 });
  return folder;
}

it("finds a server with nothing on the PATH", async () => {
  vi.stubEnv("PATH", "");
  const postgres = programIn(await findPrograms(scratch), "postgres");
  expect(execFileSync(postgres, ["--version"], { encoding: "utf8" })).toContain("(PostgreSQL)");
});

describe.skipIf(process.platform === "win32")("among several installations", () => {
  it("takes the first on the PATH that is whole and new enough", async () => {
    const folders = [
      installation("12.9"),
      installation("18.1", ["pg_ctl"]),
      installation("13.0"),
      installation("17.2"),
    ];
    vi.stubEnv("PATH", folders.join(delimiter));
    expect(await findPrograms(scratch)).toBe(folders[2]);
  });

  it("takes the chosen one, and no other in its place", async () => {
    vi.stubEnv("PATH", installation("16.4"));
    const chosen = installation("15.1");
    vi.stubEnv("KINGPOST_POSTGRES_BIN", chosen);
    expect(await findPrograms(scratch)).toBe(chosen);
    vi.stubEnv("KINGPOST_POSTGRES_BIN", installation("9.6"));
    await expect(findPrograms(scratch)).rejects.toThrow(/KINGPOST_POSTGRES_BIN: .*9\.6 must hold .* 13 or later/);
  });
});
