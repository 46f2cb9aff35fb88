import type { Page } from "./records";

/** A page past the end gives the last, as when its only item has just been trashed. */
export async function readPage<Item>(
  total: number,
  paging: { page: number; pageSize: number },
  read: (window: { skip: number; take: number }) => Promise<Item[]>,
): Promise<Page<Item>> {
  const pages = Math.max(1, Math.ceil(total / paging.pageSize));
  const page = Math.min(paging.page, pages);
  return { items: await read({ skip: (page - 1) * paging.pageSize, take: paging.pageSize }), total, page, pages };
}
