import type { Actor } from "@/lib/core/actor";
import { MAX_PER_PAGE } from "@/lib/core/paging";
import type { ArticleSummary } from "@/lib/modules/handbook/schema";
import { listArticles } from "@/lib/modules/handbook/server";

/** A workspace has few enough to put in order on one screen. */
export async function allArticles(actor: Actor, page = 1): Promise<ArticleSummary[]> {
  const { data, meta } = await listArticles.call(actor, { page, per_page: MAX_PER_PAGE });
  return page < (meta.last_page ?? 1) ? [...data, ...(await allArticles(actor, page + 1))] : data;
}

export async function sectionNames(actor: Actor): Promise<string[]> {
  return [...new Set((await allArticles(actor)).map(({ section }) => section).filter(Boolean))];
}
