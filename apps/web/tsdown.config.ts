import { defineConfig } from "tsdown";

// The server that stands in front of Next, and its worker threads. Next bundles neither the store nor the threads.
export default defineConfig({
  entry: { server: "src/server/host/main.ts", "engine-worker": "src/server/host/engine-worker.ts" },
  platform: "node",
  dts: false,
  // genetic-js has eval in parts that are never called.
  checks: { eval: false, pluginTimings: false },
  // Its default build finds its parts at run time, where no bundler can follow.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  logLevel: "warn",
  deps: {
    alwaysBundle: [/^@kingpost\//],
    // Whatever else is among this package's dependencies is loaded from node_modules, native code included.
    onlyBundle: false,
  },
});
