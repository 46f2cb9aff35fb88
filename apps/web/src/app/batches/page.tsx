import { pagingSchema } from "@kingpost/store/records";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BatchList } from "../../library/batches/batch-list";
import { validQuery, type SearchParams } from "../../server/pages";
import { services } from "../../server/services";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("library.batches"))("title") };
}

export default async function BatchesPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const paging = await validQuery(pagingSchema, searchParams);
  return <BatchList batches={await services().store.batches.list(paging)} />;
}
