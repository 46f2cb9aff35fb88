import type { Database } from "./database/database";
import { StoreError } from "./errors";
import { say } from "./messages";
import { parseRequest, projectChangeSchema, type Project, type ProjectChange } from "./records";
import { lookupId } from "./rows";

/** A project comes into being when a design is first put in it. */
export class Projects {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** By name, each with the number of its designs outside the trash. */
  async list(): Promise<(Project & { designs: number })[]> {
    const include = { _count: { select: { designs: { where: { trashed: false } } } } };
    const projects = await this.#database.read((tables) => tables.project.findMany({ include }));
    return projects
      .map(({ id, name, _count }) => ({ id, name, designs: _count.designs }))
      .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  }

  async rename(id: string, change: ProjectChange): Promise<Project> {
    const { name } = parseRequest(projectChangeSchema, change);
    const { count } = await this.#database
      .write((tables) => tables.project.updateMany({ where: { id: lookupId(id) }, data: { name } }))
      .catch((error: { code?: string }) => {
        throw error.code === "P2002" ? new StoreError("refused", say.projectExists({ name })) : error;
      });
    if (count === 0) throw new StoreError("not-found", say.noProject({ id }));
    return { id, name };
  }

  /** Its designs stay in the library, in no project. */
  async delete(id: string): Promise<void> {
    const { count } = await this.#database.write((tables) =>
      tables.project.deleteMany({ where: { id: lookupId(id) } }),
    );
    if (count === 0) throw new StoreError("not-found", say.noProject({ id }));
  }
}
