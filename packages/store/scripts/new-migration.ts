// Writes, for both providers, the migration that the changes to prisma/schema.prisma need.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MIGRATED_SCHEMA, MIGRATIONS, PROVIDERS, readSchema, SCHEMA } from "./schema";
import { diffSchemas } from "./schema-diff";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error("Name the migration in lower case, such as: pnpm --filter @kingpost/store migration add_tags");
  process.exit(2);
}

const stamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
for (const provider of PROVIDERS) {
  const from = existsSync(MIGRATED_SCHEMA) ? readSchema(provider, MIGRATED_SCHEMA) : undefined;
  const sql = await diffSchemas(provider, from, readSchema(provider));
  const folder = join(MIGRATIONS, provider, `${stamp}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "migration.sql"), sql);
  console.log(`Wrote ${folder}`);
}
copyFileSync(SCHEMA, MIGRATED_SCHEMA);
