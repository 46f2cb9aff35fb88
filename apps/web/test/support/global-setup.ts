import type { TestProject } from "vitest/node";
import { startServer } from "./server";

declare module "vitest" {
  interface ProvidedContext {
    url: string;
  }
}

/** One server for all browser tests; KINGPOST_TEST_URL names one that is already running instead. */
export default async function setup(project: TestProject) {
  const running = process.env.KINGPOST_TEST_URL;
  const server = running ? undefined : await startServer();
  project.provide("url", running ?? server!.url);
  return () => server?.stop();
}
