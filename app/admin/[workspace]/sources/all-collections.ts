import type { Actor } from "@/lib/core/actor";
import { MAX_PER_PAGE } from "@/lib/core/paging";
import type { Collection } from "@/lib/modules/collections/schema";
import { listCollections } from "@/lib/modules/collections/server";

export async function allCollections(actor: Actor, page = 1): Promise<Collection[]> {
  const { data, meta } = await listCollections.call(actor, { page, per_page: MAX_PER_PAGE, sort: "name" });
  return page < (meta.last_page ?? 0) ? [...data, ...(await allCollections(actor, page + 1))] : data;
}
