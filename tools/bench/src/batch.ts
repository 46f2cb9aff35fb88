// The built `kingpost batch` on sweeps of real roofs: how it scales with workers, and with the number of jobs.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const KINGPOST = fileURLToPath(new URL("../../../apps/cli/dist/kingpost.mjs", import.meta.url));
/** Makes the process end by printing its peak resident memory in kB, all threads included. */
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));`;

const FEW = 1000;
const MANY = 10_000;
const LEAST_SPEED_UP = 1.7;
const MOST_GROWTH = 1.15;

interface Measure {
  seconds: number;
  megabytes: number;
  summary: string;
}

/** Fink roofs of a hundred spans, each under as many different loads as it takes. */
async function sweep(jobs: number, workers: number): Promise<Measure> {
  const out = await mkdtemp(join(tmpdir(), "kingpost-bench-"));
  const loads = Array.from({ length: jobs / 100 }, (_, index) => (0.5 + (50 * index) / jobs).toFixed(3));
  const ranges = ["--types", "fink", "--spans", "12:16.95:0.05", "--loads", loads.join()];
  const command = ["--import", REPORT_MEMORY, KINGPOST, "batch", ...ranges, "--workers", String(workers), "--out", out];
  try {
    const start = performance.now();
    // Any job that does not pass makes this throw.
    const { stdout } = await promisify(execFile)(process.execPath, command);
    const seconds = (performance.now() - start) / 1000;
    const megabytes = Number(stdout.trim().split("\n").at(-1)) / 1024;
    return { seconds, megabytes, summary: await readFile(join(out, "summary.csv"), "utf8") };
  } finally {
    await rm(out, { recursive: true, force: true });
  }
}

const verdict = (met: boolean): string => (met ? "met" : "not met");

export async function run(): Promise<void> {
  const [few, two, one] = [await sweep(FEW, 2), await sweep(MANY, 2), await sweep(MANY, 1)];
  if (one.summary !== two.summary) throw new Error("The results depend on the number of workers.");

  const speedUp = one.seconds / two.seconds;
  const growth = two.megabytes / few.megabytes;
  const rates = [one, two].map(({ seconds }) => (MANY / seconds).toFixed(1)).join(" → ");
  const peaks = [few, two].map(({ megabytes }) => megabytes.toFixed(0)).join(" → ");
  console.log(`| Measure | Result | Ratio | Target | |
|---|---|---|---|---|
| ${MANY} Fink roofs on 1 → 2 workers, start-up included | ${rates} jobs/s | ${speedUp.toFixed(2)} | at least ${LEAST_SPEED_UP} | ${verdict(speedUp >= LEAST_SPEED_UP)} |
| Peak memory for ${FEW} → ${MANY} roofs on 2 workers | ${peaks} MB | ${growth.toFixed(2)} | flat: at most ${MOST_GROWTH} | ${verdict(growth <= MOST_GROWTH)} |`);
}
