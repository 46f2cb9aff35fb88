import type { z } from "zod";
import type { Tables } from "./database/database";
import type { Prisma } from "./generated/sqlite/client";
import { readPage } from "./paging";
import type { DesignInfo, designQuerySchema, Page } from "./records";
import { designInfos, WITH_PROJECT } from "./rows";
import { fold } from "./search";

type Query = z.output<typeof designQuerySchema>;

function filter({ search, project, status, review, trashed }: Query): Prisma.DesignWhereInput {
  const words = fold(search).split(/\s+/).filter(Boolean);
  return {
    trashed,
    status,
    review,
    ...(project && { project: { name: project } }),
    AND: words.map((word) => ({ OR: [{ searchKey: { contains: word } }, { keywords: { contains: word } }] })),
  };
}

function ordering({ sort, order }: Query): Prisma.DesignOrderByWithRelationInput {
  if (sort === "updated") return { updatedAt: order ?? "desc" };
  if (sort === "created") return { createdAt: order ?? "desc" };
  if (sort === "name") return { sortKey: order ?? "asc" };
  return { [sort]: { sort: order ?? "asc", nulls: "last" } };
}

export async function listDesigns(tables: Tables, query: Query): Promise<Page<DesignInfo>> {
  const where = filter(query);
  // The id breaks ties, so that no design shows on two pages or on none.
  const orderBy = [ordering(query), { id: "asc" as const }];
  return readPage(await tables.design.count({ where }), query, async (window) =>
    designInfos(tables, await tables.design.findMany({ where, orderBy, include: WITH_PROJECT, ...window })),
  );
}
