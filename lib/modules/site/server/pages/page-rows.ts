import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import {
  contentFiles,
  lacksTranslation,
  leavesOfBlocks,
  untranslated,
  withoutStrays,
} from "@/lib/modules/blocks/schema";
import { sameValue } from "@/lib/modules/collections/schema";
import { findFiles, setFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Page, Prisma } from "@/lib/platform/db";
import type { PageContent, PageStatus, sitePageSchema } from "../../schema";
import { type Site, slugOf, urlOf } from "../site";

const CONTENT_FORMAT = 1;
export const PREVIEW_PATH = "/_site/preview/";

export const IS_LIVE = { live: { not: Prisma.DbNull } } satisfies Prisma.PageWhereInput;

export function packContent({ title, blocks, seo }: PageContent): Prisma.InputJsonObject {
  return { format: CONTENT_FORMAT, title, blocks, seo } as Prisma.InputJsonObject;
}

export function unpackContent(stored: unknown): PageContent {
  const { title, blocks, seo } = stored as PageContent;
  return { title, blocks, seo };
}

export function titleOf({ actor, workspace }: Context, page: Pick<Page, "draft">): string {
  return localise(unpackContent(page.draft).title, actor.locale, ...workspace.locales);
}

export function statusOf({ live, scheduled }: Page): PageStatus {
  return live ? "published" : scheduled ? "scheduled" : "draft";
}

export function presentPage(site: Site, page: Page): z.input<typeof sitePageSchema> {
  const content = unpackContent(page.draft);
  const { locales } = site.workspace;
  const [main = ""] = locales;
  const leaves = leavesOfBlocks(
    content.blocks.filter(({ published }) => published),
    site.set,
  );
  const released = page.scheduled ?? page.live;
  return {
    ...page,
    ...content,
    blocks: withoutStrays(content.blocks, site.set),
    url: urlOf(site, slugOf(site, page)),
    preview_url: site.url + PREVIEW_PATH + page.preview_token,
    status: statusOf(page),
    published: page.live !== null,
    is_home: page.id === site.home_id,
    has_changes: released !== null && !sameValue(released, page.draft),
    untranslated: locales.filter(
      (locale) => lacksTranslation(content.title, locale, main) || untranslated(leaves, locale, main).length,
    ),
  };
}

export async function requirePage({ db }: Context, id: string, { lock = false } = {}): Promise<Page> {
  if (lock) await db.$executeRaw`SELECT FROM pages WHERE id = ${id} FOR UPDATE`;
  return found(await db.page.findUnique({ where: { id } }), msg("site.errors.page_not_found"));
}

/** The draft's, the published and the scheduled files all count as used. History's do not. */
export async function trackFiles(context: Context, site: Site, page: Page): Promise<void> {
  const contents = [page.draft, page.live, page.scheduled].filter(Boolean).map(unpackContent);
  const ids = contents.flatMap((content) => contentFiles(content, site.set).map(({ id }) => id));
  const use = { owner_type: "page", owner_id: page.id, slot: "content", path: `/pages/${page.id}` };
  const label = titleOf(context, page);
  // A restored draft may name a file that has been deleted since.
  const existing = [...(await findFiles(context, ids)).keys()];
  await setFileUses(
    context,
    [page.id],
    existing.map((file_id) => ({ ...use, label, file_id })),
  );
}
