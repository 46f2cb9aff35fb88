import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import Sqlite from "better-sqlite3";
import { PrismaClient } from "../generated/sqlite/client";
import type { Location } from "./location";
import {
  checksum,
  createMigrationTable,
  pendingMigrations,
  READ_APPLIED,
  recordMigration,
  type AppliedMigration,
  type Migration,
} from "./migration-plan";
import { retryWhileBusy } from "./retry";

/** Short, because the driver blocks the whole thread while it waits; `retryWhileBusy` does the long waiting. */
const BUSY_TIMEOUT_MS = 25;

function applyPending(sqlite: Sqlite.Database, migrations: readonly Migration[]): void {
  sqlite.exec(createMigrationTable("DATETIME"));
  const pending = pendingMigrations(migrations, sqlite.prepare<[], AppliedMigration>(READ_APPLIED).all());
  for (const migration of pending) {
    sqlite.exec(migration.sql);
    sqlite.prepare(recordMigration("?, ?, ?")).run(randomUUID(), checksum(migration), migration.name);
  }
  if (pending.length > 0 && sqlite.prepare("PRAGMA foreign_key_check").get()) {
    throw new Error("a migration would leave rows that refer to nothing");
  }
}

/** Applies all that is pending, or nothing. */
export async function migrate({ place }: Location, migrations: readonly Migration[]): Promise<void> {
  mkdirSync(dirname(place), { recursive: true });
  const sqlite = new Sqlite(place, { timeout: BUSY_TIMEOUT_MS });
  try {
    await retryWhileBusy(() => {
      sqlite.pragma("journal_mode = WAL");
      // SQLite alters a table by copying and dropping it, which would cascade. Inside a transaction this is ignored.
      sqlite.pragma("foreign_keys = OFF");
      sqlite.transaction(() => applyPending(sqlite, migrations)).immediate();
    });
  } finally {
    sqlite.close();
  }
}

export async function connect({ url }: Location): Promise<PrismaClient> {
  const client = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url, timeout: BUSY_TIMEOUT_MS }) });
  // With the driver's default, a power cut may undo a save that was acknowledged.
  await retryWhileBusy(() => client.$executeRaw`PRAGMA synchronous = FULL`);
  return client;
}
