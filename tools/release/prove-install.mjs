// Proves that Kingpost works once installed outside this checkout: from `npm pack`'s tarball, and from a git URL.
// Both start from a fresh clone of the last commit. `npm run prove-install -- tarball` (or git) runs one alone.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const HAND_DESIGN_KG = 513.3;
const TYPESCRIPT = "typescript@~6.0.3";

const NPM = process.env.npm_execpath;
assert(NPM, "Start this with `npm run prove-install`.");
const scratch = mkdtempSync(join(tmpdir(), "kingpost-install-"));

/** A user's shell has none of what `npm run` adds about this checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  DATABASE_URL: "file:library.db",
};

/**
 * @param {string} cwd
 * @param {string} command
 * @param {...string} args
 * @returns {string} Its standard output. Any exit status but 0 throws.
 */
function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** @type {(cwd: string, ...args: string[]) => string} */
const npm = (cwd, ...args) => run(cwd, process.execPath, NPM, ...args);

/** @type {Record<string, () => string>} */
const SOURCES = {
  tarball() {
    const clone = join(scratch, "clone");
    run(scratch, "git", "clone", "--quiet", ROOT, clone);
    return join(clone, npm(clone, "pack", "--silent").trim());
  },
  git: () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
};

/** @param {string} project */
function proveCommands(project) {
  /** @param {...string} args */
  const kingpost = (...args) => npm(project, "exec", "--no", "--", "kingpost", ...args);
  const result = JSON.parse(kingpost("optimise", "fink.json", "--json", "--out", "lightest.json"));
  assert(result.status === "pass" && result.optimality.proven && result.mass < HAND_DESIGN_KG);
  assert.equal(JSON.parse(kingpost("check", "lightest.json", "--json")).mass, result.mass);

  // These need the parts that a bundle can lose: the worker threads, SQLite, the PDF compiler and the fonts.
  kingpost("batch", "fink.json", "--out", "results", "--save");
  assert.equal(JSON.parse(kingpost("library", "list", "--json")).latest.mass, result.mass);
  for (const [name, start] of Object.entries({ "report.pdf": /^%PDF/, "report.html": /^<!doctype html>/i })) {
    kingpost("report", "lightest.json", "--out", name, "--lang", "ar", "--short");
    assert.match(readFileSync(join(project, name), "latin1"), start);
  }
  return result.mass;
}

/** @param {string} project */
function proveLibrary(project) {
  copyFileSync(new URL("consumer.mts", import.meta.url), join(project, "consumer.mts"));
  const compiler = ["--strict", "--module", "nodenext", "--target", "es2022", "--resolveJsonModule", "consumer.mts"];
  npm(project, "exec", "--no", "--", "tsc", "--outDir", "out", ...compiler);
  return Number(run(project, process.execPath, "out/consumer.mjs"));
}

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
    assert(Object.hasOwn(SOURCES, name), `Choose from: ${Object.keys(SOURCES).join(", ")}.`);
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), JSON.stringify({ private: true }));
    npm(project, "install", "--no-audit", "--no-fund", SOURCES[name](), TYPESCRIPT);
    copyFileSync(join(project, "node_modules/kingpost/examples/fink-16m.json"), join(project, "fink.json"));
    const mass = proveCommands(project);
    assert.equal(proveLibrary(project), mass);
    console.log(`From ${name}: the command line and the typed library both give ${mass.toFixed(1)} kg.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
