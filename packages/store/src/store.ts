import { Batches } from "./batches";
import type { Context } from "./context";
import { openDatabase } from "./database/database";
import { locate, type Location } from "./database/location";
import { Designs } from "./designs";
import { evaluate, type Evaluate } from "./evaluate";
import { Projects } from "./projects";
import { recheckAll, type RecheckOptions } from "./recheck";
import { Reviews } from "./reviews";

export interface Store extends Location {
  designs: Designs;
  projects: Projects;
  reviews: Reviews;
  batches: Batches;
  /** For this package's own use. */
  context: Context;
  /** Flags the saved results that today's engine would change, and gives their number. */
  recheck(options?: RecheckOptions): Promise<number>;
  close(): Promise<void>;
}

/** Opens the library and migrates it. With no URL it is a SQLite file in the user's data folder. */
export async function openStore(url = process.env.DATABASE_URL, options: { evaluate?: Evaluate } = {}): Promise<Store> {
  const location = locate(url);
  const database = await openDatabase(location);
  const context = { database, evaluate: options.evaluate ?? evaluate };
  return {
    ...location,
    designs: new Designs(context),
    projects: new Projects(database),
    reviews: new Reviews(context),
    batches: new Batches(context),
    context,
    recheck: (recheckOptions) => recheckAll(context, recheckOptions),
    close: () => database.close(),
  };
}
