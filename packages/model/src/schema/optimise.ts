import { z } from "zod";
import { id } from "./common";

export const optimiseSchema = z
  .strictObject({
    maxSectionTypes: z.int().min(1).max(1000).describe("Default: 4."),
    candidates: z
      .array(id)
      .min(1)
      .max(2000)
      .describe("The only sections to choose from. Default: the code's usual range."),
  })
  .partial();
export type OptimiseSettings = z.infer<typeof optimiseSchema>;
