import { invalidField } from "@/lib/core/errors";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Page } from "@/lib/platform/db";
import { isReserved, MAX_SLUG_LENGTH, slugFromTitle } from "../../schema";
import { titleOf } from "./page-rows";

/** The slug itself, or with the first number after it that makes it free. */
export async function freeSlug({ db }: Context, wanted: string): Promise<string> {
  const stem = wanted.slice(0, MAX_SLUG_LENGTH - 6).toWellFormed();
  const rows = await db.$queryRaw<{ slug: string }[]>`SELECT slug FROM pages WHERE starts_with(slug, ${stem})`;
  const taken = new Set(rows.map(({ slug }) => slug));
  let slug = stem;
  for (let count = 2; taken.has(slug) || isReserved(slug); count++) slug = `${stem}-${count}`;
  return slug;
}

export function slugForTitle(context: Context, title: LocalisedText): Promise<string> {
  return freeSlug(context, slugFromTitle(localise(title, ...context.workspace.locales)) || "page");
}

export async function assertSlugFree(context: Context, slug: string): Promise<void> {
  const holder = await context.db.page.findFirst({ where: { slug }, select: { draft: true } });
  if (holder)
    throw invalidField("slug", msg("site.errors.slug_taken", { title: titleOf(context, holder) }), "conflict");
}

/** Keeps the old address of a page that has ever been published. Redirects name the page, so they never chain. */
export async function leaveRedirect({ db, workspace }: Context, page: Page, newSlug: string): Promise<void> {
  await db.pageRedirect.deleteMany({ where: { slug: newSlug, page_id: page.id } });
  if (!page.published_at) return;
  await db.pageRedirect.upsert({
    where: { workspace_id_slug: { workspace_id: workspace.id, slug: page.slug } },
    create: { slug: page.slug, page_id: page.id },
    update: { page_id: page.id },
  });
}
