import type { Context } from "./context";
import type { Evaluation } from "./evaluate";
import type * as Row from "./generated/sqlite/client";
import { ENGINE_VERSION } from "./generated/version";
import { unpack, unpackText } from "./packing";

/** Computes a saved revision with today's engine, and records whether its result would change. */
export async function recheck({ database, evaluate }: Context, revision: Row.Revision): Promise<Evaluation> {
  const { designId, number, input, result, recheckedWith, outdated } = revision;
  const today = await evaluate(await unpack(input), { earlier: await unpackText(result) });
  if (recheckedWith !== ENGINE_VERSION || outdated !== today.changed) {
    const data = { recheckedWith: ENGINE_VERSION, outdated: today.changed };
    await database.write((tables) => tables.revision.updateMany({ where: { designId, number }, data }));
  }
  return today;
}

export interface RecheckOptions {
  signal?: AbortSignal;
  /** Told of a revision that could not be computed. It stays unchecked, and the rest go on. */
  onError?(error: unknown): void;
}

/** Rechecks every revision that today's engine has not seen, newest first. Returns how many it would change. */
export async function recheckAll(context: Context, { signal, onError }: RecheckOptions = {}): Promise<number> {
  const keys = await context.database.read((tables) =>
    tables.revision.findMany({
      where: { recheckedWith: { not: ENGINE_VERSION } },
      select: { designId: true, number: true },
      orderBy: { createdAt: "desc" },
    }),
  );
  let outdated = 0;
  for (const key of keys) {
    if (signal?.aborted) break;
    try {
      const row = await context.database.read((tables) => tables.revision.findFirst({ where: key }));
      if (row && (await recheck(context, row)).changed) outdated++;
    } catch (error) {
      if (!signal?.aborted) onError?.(error);
    }
  }
  return outdated;
}
