import type { Database } from "./database/database";
import type { Evaluate } from "./evaluate";

/** What every part of the store works with. */
export interface Context {
  database: Database;
  evaluate: Evaluate;
}
