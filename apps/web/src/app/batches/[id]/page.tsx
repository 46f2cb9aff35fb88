import { jobQuerySchema } from "@kingpost/store/records";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BatchView } from "../../../library/batches/batch-view";
import { orNotFound, validQuery, type SearchParams } from "../../../server/pages";
import { services } from "../../../server/services";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

const JOBS_A_PAGE = 100;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await orNotFound(services().store.batches.get((await params).id))).name };
}

export default async function BatchPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { id } = await params;
  const query = { pageSize: JOBS_A_PAGE, ...(await validQuery(jobQuerySchema, searchParams)) };
  const { batches } = services().store;
  return <BatchView batch={await orNotFound(batches.get(id))} jobs={await batches.jobs(id, query)} />;
}
