import { z } from "zod";

// Zod would otherwise try `eval`, which a page's content security policy reports.
z.config({ jitless: true });

export const id = z.string().min(1).max(200);

/** The bounds are far outside real use: they catch a wrong unit and keep every product finite. */
export const coordinate = z.number().min(-10_000).max(10_000);
export const metres = z.number().min(0.001).max(10_000);
export const millimetres = z.number().min(0.1).max(10_000);
export const load = z.number().min(-1e9).max(1e9);
export const stress = z.number().min(1).max(10_000);
