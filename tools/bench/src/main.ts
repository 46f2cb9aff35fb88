// Runs the named benchmarks, or all: every other file in this folder exports `run`.
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".ts") && file !== "main.ts")
  .map((file) => file.slice(0, -".ts".length));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;

const unknown = wanted.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(", ")}. There are: ${available.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  const benchmark: { run(): Promise<void> } = await import(`./${name}.ts`);
  await benchmark.run();
}
