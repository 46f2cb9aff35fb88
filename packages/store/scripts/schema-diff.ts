/// <reference lib="dom" />
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type { DiffTarget, SchemaEngine } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import type { Provider } from "../src/database/location";

// The package's own entry imports its .wasm file as a module, which Node 20 cannot do.
const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
const binary = readFileSync(join(dirname(entry), "schema_engine_bg.wasm"));
const engine = bindings as unknown as { SchemaEngine: typeof SchemaEngine; __wbg_set_wasm(exports: object): void };
const { instance } = await WebAssembly.instantiate(binary, { "./schema_engine_bg.js": bindings as never });
engine.__wbg_set_wasm(instance.exports);
(instance.exports.__wbindgen_start as (() => void) | undefined)?.();

function target(schema: string | undefined): DiffTarget {
  return schema ? { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content: schema }] } : { tag: "empty" };
}

/** The SQL that turns one Prisma schema into another. */
export async function diffSchemas(provider: Provider, from: string | undefined, to: string): Promise<string> {
  // The engine insists on a connection, which comparing two schemas never uses.
  const { PrismaBetterSqlite3 } = await import("@prisma/adapter-better-sqlite3");
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaBetterSqlite3({ url: ":memory:" }));
  const differ = await engine.SchemaEngine.new({ datamodels: [["schema.prisma", to]] }, () => {}, adapter);
  const filters = { externalTables: [], externalEnums: [] };
  const { stdout } = await differ.diff({ from: target(from), to: target(to), script: true, exitCode: null, filters });
  return `${stdout?.trim()}\n`;
}
