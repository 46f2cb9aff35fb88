import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import { onTestFinished, vi } from "vitest";

const PROGRAM = fileURLToPath(new URL("../../dist/kingpost.mjs", import.meta.url));

export const example = (name: string) => fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url));
export const FINK = example("fink-16m.json");
export const HAND_DESIGN_KG = 513.3;
export const finkDesign = () => JSON.parse(readFileSync(FINK, "utf8"));

/** A search that no test outlasts, when it is given ENDLESS. */
export const HARD = example("benchmarks/200-bar.json");
export const ENDLESS = ["--max-analyses", "1000000000"];

/** One bar in tension: 100 MPa allows 10 kN on the thin section and 30 kN on the thick one. */
export function tie(load: number, id = "tie") {
  return {
    format: "kingpost/1",
    code: { name: "stress-limit", tension: 100, compression: 100 },
    sections: [
      { id: "thin", area: 100 },
      { id: "thick", area: 300 },
    ],
    nodes: [
      { id: "A", x: 0, y: 0 },
      { id: "B", x: 2, y: 0 },
    ],
    supports: [
      { node: "A", fix: ["x", "y"] },
      { node: "B", fix: ["y"] },
    ],
    members: [{ id, from: "A", to: "B", section: "thick" }],
    loadCases: [{ id: "pull", kind: "imposed", nodal: [{ node: "B", fx: load }] }],
    combinations: [{ id: "all", kind: "ultimate", factors: { pull: 1 } }],
    optimise: { candidates: ["thin", "thick"] },
  };
}
/** Area × 2 m × 7850 kg/m³. */
export const TIE_KG = { thin: 1.57, thick: 4.71 };

export const eventually = (holds: () => unknown) => vi.waitUntil(holds, { timeout: 240_000, interval: 20 });

/** A folder of the test's own to run the built program in, with a library of its own. */
export function workspace(files: Record<string, unknown> = {}, env: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "kingpost-cli-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name: string) => join(cwd, name);
  const read = (name: string) => readFileSync(path(name), "utf8");

  function write(name: string, content: unknown) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  function start(...args: string[]) {
    const child = spawn(process.execPath, [PROGRAM, ...args], {
      cwd,
      env: { ...process.env, DATABASE_URL: `file:${path("library.db")}`, ...env },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    }
    const ended = once(child, "close").then(([status]) => ({
      status,
      ...output,
      /** Throws unless every line of standard output is JSON. */
      lines: () =>
        output.stdout
          .split("\n")
          .slice(0, -1)
          .map((line) => JSON.parse(line)),
    }));
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await ended;
    });
    return { child, output, ended };
  }

  return {
    path,
    read,
    write,
    start,
    run: (...args: string[]) => start(...args).ended,
    json: (name: string) => JSON.parse(read(name)),
    csv: (name: string) => Papa.parse<Record<string, string>>(read(name), { header: true, skipEmptyLines: true }).data,
  };
}
