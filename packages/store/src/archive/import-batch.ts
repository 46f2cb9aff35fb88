import type { Context } from "../context";
import { jobId, resultColumns, type JobResult } from "../job-rows";
import { pack, unpack } from "../packing";
import { projectId } from "../rows";
import type { BatchLine, JobLine } from "./format";

/** Whether the batch is new to the library. */
export function importBatch(
  { database }: Context,
  { id, name, project, settings, createdAt }: BatchLine,
): Promise<boolean> {
  return database.write(async (tables) => {
    if (await tables.batch.findUnique({ where: { id } })) return false;
    const columns = { settings: JSON.stringify(settings ?? null), projectId: await projectId(tables, project) };
    await tables.batch.createMany({ data: { id, name, createdAt, ...columns } });
    return true;
  });
}

/** A pass is checked again from its design. A proof of optimality could only be taken on trust, so it is left out. */
async function verify(
  { evaluate }: Context,
  { optimality, ...claimed }: NonNullable<JobLine["result"]>,
): Promise<JobResult> {
  if (claimed.status !== "pass") return claimed;
  const { result } = await evaluate(claimed.design);
  return { ...(await unpack<JobResult>(result)), design: claimed.design };
}

/** A job that the batch has already is left alone. An unfinished one arrives cancelled, as nothing here runs it. */
export async function importJob(context: Context, line: JobLine, designId: string | undefined): Promise<void> {
  const { batch: batchId, name, fingerprint, position, attempts, finishedAt } = line;
  const outcome = line.result ? resultColumns(await verify(context, line.result)) : { status: "cancelled" };
  const job = { batchId, name, fingerprint, attempts, finishedAt, designId, input: pack(line.input), ...outcome };
  const id = jobId(batchId, name, fingerprint);
  await context.database.write(async (tables) => {
    const clash = await tables.job.findFirst({ where: { OR: [{ id }, { batchId, position }] }, select: { id: true } });
    if (!clash) await tables.job.createMany({ data: { id, position, ...job } });
  });
}
