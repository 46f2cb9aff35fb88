import { notFound } from "next/navigation";
import type { z } from "zod";
import { isKnownError } from "./errors";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** An address that names nothing, or names it wrongly, gets the page for that. */
export async function orNotFound<T>(lookup: Promise<T>): Promise<T> {
  try {
    return await lookup;
  } catch (error) {
    if (isKnownError(error) && (error.code === undefined || error.code === "not-found")) notFound();
    throw error;
  }
}

/** The values of a page's query that the schema takes. A link that picked up others on its way still works. */
export async function validQuery(schema: z.ZodObject, searchParams: SearchParams): Promise<object> {
  const given = await searchParams;
  const valid = Object.entries(schema.shape).filter(
    ([name, field]) => given[name] && field.safeParse(given[name]).success,
  );
  return Object.fromEntries(valid.map(([name]) => [name, given[name]]));
}
