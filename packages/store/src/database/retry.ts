import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 60_000;

/** Prisma's codes for a busy SQLite file and for a deadlock, and SQLite's own. The work was rolled back. */
function isContention(error: unknown): boolean {
  const code = String((error as { code?: unknown } | null)?.code);
  return code === "P1008" || code === "P2034" || code.startsWith("SQLITE_BUSY");
}

/** Repeats work that lost a race for the database, without holding up the event loop in between. */
export async function retryWhileBusy<T>(work: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!isContention(error) || Date.now() > deadline) throw error;
      await sleep(Math.random() * Math.min(100, 5 * attempt));
    }
  }
}
