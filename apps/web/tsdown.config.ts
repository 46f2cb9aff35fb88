import { defineConfig } from "tsdown";

// The server that stands in front of Next, and its worker threads. Next bundles neither the store nor the threads.
export default defineConfig({
  entry: { server: "src/server/host/main.ts", "engine-worker": "src/server/host/engine-worker.ts" },
  platform: "node",
  dts: false,
  logLevel: "warn",
  deps: {
    alwaysBundle: [/^@kingpost\//],
    // Whatever else is among this package's dependencies is loaded from node_modules, native code included.
    onlyBundle: false,
  },
});
