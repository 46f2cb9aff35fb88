import { defineConfig } from "vitest/config";

// Most tests start the built program, which a busy machine can make slow.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 300_000 } });
