import { createHash } from "node:crypto";
import { appendFile, mkdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { accessing } from "../files/system-error";
import { removeDrafts, replaceFile } from "../files/write";
import { jobOutput, type JobOutput, type JobResult } from "./job-output";

export const RESULT_SUFFIX = ".result.json";
const JOURNAL = ".kingpost-journal";

export function digest(...parts: string[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

/**
 * A batch's results on disk. The journal holds a digest of each result together with what it was worked out from, so
 * a result counts as done only if neither has changed, whenever the run was killed and whoever edited the folder.
 */
export class ResultsFolder {
  private constructor(
    private readonly path: string,
    private readonly journal: ReadonlySet<string>,
  ) {}

  static open(path: string): Promise<ResultsFolder> {
    return accessing("write", path, async () => {
      await mkdir(path, { recursive: true });
      await removeDrafts(path);
      // Also shows, before any work is done, that the folder can be written to. It ends a line that a kill cut short.
      await appendFile(join(path, JOURNAL), "\n");
      return new ResultsFolder(path, new Set((await readFile(join(path, JOURNAL), "utf8")).split("\n")));
    });
  }

  /** The result of an earlier run, if it still holds. */
  async finished(name: string, fingerprint: string): Promise<JobOutput | undefined> {
    const json = await readFile(this.resultPath(name), "utf8").catch(() => undefined);
    if (json === undefined || !this.journal.has(digest(fingerprint, json))) return undefined;
    return jobOutput(JSON.parse(json) as JobResult, json);
  }

  /** Without a fingerprint, the next run does the job again. */
  write(name: string, json: string, fingerprint?: string): Promise<void> {
    const path = this.resultPath(name);
    return accessing("write", path, async () => {
      // The journal goes first: its line means nothing until the result is there, and then the job is done.
      if (fingerprint) await appendFile(join(this.path, JOURNAL), `${digest(fingerprint, json)}\n`);
      await replaceFile(path, json);
    });
  }

  /** A result of input that has since changed must not be taken for the present one's. */
  discard(name: string): Promise<void> {
    const path = this.resultPath(name);
    return accessing("write", path, () => rm(path, { force: true }));
  }

  private resultPath(name: string): string {
    return join(this.path, name + RESULT_SUFFIX);
  }
}
