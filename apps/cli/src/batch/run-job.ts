import { readDesignFile } from "@kingpost/model";
import { optimiseDesign, optimiseResult } from "@kingpost/optimiser";
import { errorResult } from "../failure";
import { constrained, type SearchSettings } from "../search-settings";
import { jobOutput, type JobOutput } from "./job-output";

/** Optimises the design that `input` holds as text. Bad input and faults come back as results too. */
export async function runJob(input: string, { constraints, options }: SearchSettings): Promise<JobOutput> {
  try {
    return jobOutput(optimiseResult(await optimiseDesign(constrained(readDesignFile(input), constraints), options)));
  } catch (error) {
    return jobOutput(errorResult(error));
  }
}
