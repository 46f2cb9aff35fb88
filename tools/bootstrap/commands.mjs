import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const WINDOWS = process.platform === "win32";
const NO_TELEMETRY = { TURBO_TELEMETRY_DISABLED: "1", NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };
/** Turbo lives in `tools/toolchain`, and takes any copy outside the root for a global one. */
const QUIET_TURBO = { TURBO_GLOBAL_WARNING_DISABLED: "1" };

/**
 * Runs a command at the root of the checkout; if it fails, this process exits with its status.
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function run(command, args) {
  // On Windows npx is a batch file, which only a shell can start.
  const shell = WINDOWS && command === "npx";
  const child = spawn(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, ...NO_TELEMETRY, ...QUIET_TURBO },
    shell,
  });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => child.kill(signal);
  process.on("SIGINT", forward).on("SIGTERM", forward);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status) => {
      process.off("SIGINT", forward).off("SIGTERM", forward);
      if (status !== 0) process.exit(status ?? 1);
      resolve();
    });
  });
}

/**
 * Runs the pinned pnpm through npx, so that Node alone is enough.
 * @param {...string} args
 * @returns {Promise<void>}
 */
export function pnpm(...args) {
  return run("npx", ["-y", packageManager, ...args]);
}

/**
 * Runs a program of `tools/toolchain` with pnpm on its PATH, which turbo needs.
 * @param {string} name
 * @param {...string} args
 * @returns {Promise<void>}
 */
export function tool(name, ...args) {
  return pnpm("exec", join(ROOT, "tools/toolchain/node_modules/.bin", name), ...args);
}
