import { designQuerySchema } from "@kingpost/store/records";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LibraryView } from "../../library/designs/library-view";
import { validQuery, type SearchParams } from "../../server/pages";
import { services } from "../../server/services";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("library.list"))("title") };
}

export default async function LibraryPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const query = await validQuery(designQuerySchema, searchParams);
  const { designs, projects } = services().store;
  return <LibraryView designs={await designs.list(query)} projects={await projects.list()} />;
}
