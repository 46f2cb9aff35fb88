// Each variant runs in a process of its own, so that the peak memory is its own.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { VARIANTS, type Figures } from "./support/many-bays";

const MOST_MEGABYTES = 500;

export async function run(): Promise<void> {
  console.log("| Truss | Members | Mass, kg | Gap | Stopped | Time, s | Peak memory, MB | Target | |");
  console.log("|---|---|---|---|---|---|---|---|---|");
  VARIANTS.forEach((variant, index) => {
    const script = join(import.meta.dirname, "support", "many-bays-process.ts");
    const output = execFileSync(process.execPath, [...process.execArgv, script, String(index)], { encoding: "utf8" });
    const { members, passes, mass, proven, gap, stopped, seconds, megabytes }: Figures = JSON.parse(output);
    console.log(
      `| ${variant} | ${members} | ${passes ? mass.toFixed(0) : "none found"} | ${proven ? "proven" : `${(100 * gap).toFixed(2)}%`} | ` +
        `${stopped} | ${seconds.toFixed(1)} | ${megabytes.toFixed(0)} | < ${MOST_MEGABYTES} MB | ` +
        `${passes && megabytes < MOST_MEGABYTES ? "met" : "not met"} |`,
    );
  });
}
