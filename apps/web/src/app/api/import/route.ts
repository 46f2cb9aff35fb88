import { createReadStream } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bodyChunks, route } from "../../../server/http";
import { API_LIMITS } from "../../../server/limits";
import { services } from "../../../server/services";

export const POST = route(async (request) => {
  const { store, importLibrary } = services();
  // Recomputing a large library takes longer than Node lets an upload last, so the upload is finished first.
  const folder = await mkdtemp(join(tmpdir(), "kingpost-import-"));
  try {
    const file = join(folder, "library.jsonl");
    await writeFile(file, bodyChunks(request, API_LIMITS.importBytes));
    return await importLibrary(store, createReadStream(file));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
