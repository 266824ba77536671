/** @jsxImportSource preact */
import { formatDate } from "@/lib/core/date-pattern";
import { isIndexed } from "@/lib/modules/seo/schema";
import type { Page } from "@/lib/platform/db";
import { IS_LIVE, unpackContent } from "../pages/page-rows";
import { findRecordPage, isPublic, publishedAt } from "../record-pages";
import type { Content } from "../render/content";
import { livePages } from "../render/menus";
import type { Scene } from "../render/scene";
import { slugOf } from "../site";

export const PREVIEW_SLUG = "_site/preview/";
const MOST_LISTED = 200;

/** Content with the slug that is its own, which may not be the one that was asked for; or another slug to go to. */
export type Found = { content: Content; slug: string } | { moved: string } | null;

function pageContent(scene: Scene, page: Page, stored: unknown): Content {
  const { title, blocks, seo } = unpackContent(stored);
  const times = { published_at: page.published_at?.toISOString(), updated_at: page.live_at?.toISOString() };
  return { title: scene.text(title), blocks, seo, set: scene.site.set, ...times };
}

/** Stands in for a home page until there is one. */
async function contentsPage(scene: Scene): Promise<Found> {
  const { context, site } = scene;
  const rows = await context.db.page.findMany({ where: IS_LIVE, select: { id: true, live: true }, take: MOST_LISTED });
  const listed = rows.filter(({ live }) => isIndexed(unpackContent(live).seo));
  const pages = await livePages(
    scene,
    listed.map(({ id }) => id),
  );
  if (!pages.length) return null;
  const below = (
    <div class="buttons">
      {pages.map(({ slug, title }) => (
        <a class="button" data-style="secondary" href={scene.hrefTo(slug)}>
          {scene.text(title)}
        </a>
      ))}
    </div>
  );
  return {
    slug: "",
    content: {
      title: scene.text(site.settings.name) || site.workspace.name,
      blocks: [],
      seo: {},
      set: site.set,
      below,
    },
  };
}

async function previewOf(scene: Scene, slug: string): Promise<Found> {
  const page = await scene.context.db.page.findFirst({ where: { preview_token: slug.slice(PREVIEW_SLUG.length) } });
  return page && { slug, content: { ...pageContent(scene, page, page.draft), note: scene.t("draft"), noindex: true } };
}

async function recordAt(scene: Scene, slug: string): Promise<Found> {
  scene.dependOn("records");
  const page = await findRecordPage(scene.context, slug);
  if (!page?.document.published) return null;
  const { record, document, shelf } = page;
  if (!isPublic(page)) {
    scene.expireAt(new Date(publishedAt(page)));
    return null;
  }
  if (page.slug !== slug) return { moved: page.slug };
  const { publish_at: at, blocks, seo } = document;
  const place = { locale: scene.locale, timeZone: scene.site.workspace.time_zone };
  const below = at ? <time datetime={at}>{formatDate(at, "long", place)}</time> : undefined;
  const times = { published_at: publishedAt(page), updated_at: record.updated_at };
  return { slug, content: { title: record.title, blocks, seo, set: shelf.set, below, ...times } };
}

/** A published page, a preview, a published record, or where a page has moved to. */
export async function findContent(scene: Scene, slug: string): Promise<Found> {
  const { context, site } = scene;
  if (slug.startsWith(PREVIEW_SLUG)) return previewOf(scene, slug);
  const page = await context.db.page.findFirst({
    where: { ...IS_LIVE, ...(slug ? { slug } : { id: site.home_id ?? "" }) },
  });
  if (page) return { slug: slugOf(site, page), content: pageContent(scene, page, page.live) };
  if (!slug) return contentsPage(scene);
  const redirect = await context.db.pageRedirect.findFirst({
    where: { slug, page: IS_LIVE },
    select: { page: { select: { id: true, slug: true } } },
  });
  return redirect ? { moved: slugOf(site, redirect.page) } : recordAt(scene, slug);
}

/** The page that the settings choose, or else a plain one. */
export async function notFoundContent(scene: Scene): Promise<Content> {
  const { context, site } = scene;
  const id = site.settings.not_found_page_id;
  const page = id && (await context.db.page.findFirst({ where: { id, ...IS_LIVE } }));
  if (page) return { ...pageContent(scene, page, page.live), noindex: true };
  const below = (
    <>
      <p class="lead">{scene.t("not_found_body")}</p>
      <div class="buttons">
        <a class="button" href={scene.hrefTo("")}>
          {scene.t("go_home")}
        </a>
      </div>
    </>
  );
  return { title: scene.t("not_found"), blocks: [], seo: {}, set: site.set, below, noindex: true };
}
