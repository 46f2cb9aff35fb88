import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Migration } from "../src/database/migration-plan";
import type { Provider } from "../src/database/location";

export const ROOT = join(import.meta.dirname, "../../..");
export const SCHEMA = join(ROOT, "prisma/schema.prisma");
export const MIGRATIONS = join(ROOT, "prisma/migrations");
/** The schema as the last migration left it. The next one is the difference from this. */
export const MIGRATED_SCHEMA = join(MIGRATIONS, "migrated-schema.prisma");
export const PROVIDERS: Provider[] = ["sqlite", "postgresql"];

/** Git may check files out with Windows line ends, which must not change a checksum. */
export function readText(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

export function readSchema(provider: Provider, path = SCHEMA): string {
  return readText(path).replace('provider = "sqlite"', `provider = "${provider}"`);
}

export function readMigrations(provider: Provider): Migration[] {
  const folder = join(MIGRATIONS, provider);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({ name, sql: readText(join(folder, name, "migration.sql")) }));
}
