// npm runs this when it packs Kingpost or installs it from git, and both need the built program. pnpm runs it on every
// install in a checkout, also the one that the build itself begins with, so there it must do nothing.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  // npm hands its flags down as variables. These would turn the build's own install into a global one, or skip it.
  const inherited = /^npm_config_(global|location|prefix|dry_run|omit|only|production|json|install_links)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const bootstrap = fileURLToPath(new URL("../bootstrap/run.mjs", import.meta.url));
  // Standard output is npm's: `npm pack` prints the tarball's name there.
  const { status } = spawnSync(process.execPath, [bootstrap, "build"], {
    env,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
