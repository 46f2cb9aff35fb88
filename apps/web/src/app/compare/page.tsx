import type { Revision } from "@kingpost/store/records";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CompareView, type Side } from "../../library/compare/compare-view";
import { compareRevisions } from "../../server/comparison";
import { orNotFound, type SearchParams } from "../../server/pages";
import { services } from "../../server/services";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("library.compare"))("title") };
}

async function sideOf({ designId, file, result, ...revision }: Revision): Promise<Side> {
  const { store, engine } = services();
  const [{ id, name, latest }, { truss }] = await Promise.all([
    store.designs.get(designId),
    engine.run("outline", file),
  ]);
  return { design: { id, name }, revisions: latest.number, revision, truss };
}

export default async function ComparePage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const { before, after, changes } = await orNotFound(compareRevisions(await searchParams));
  return <CompareView before={await sideOf(before)} after={await sideOf(after)} changes={changes} />;
}
