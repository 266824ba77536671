import { findPublished } from "@/lib/modules/collections/server";
import type { Seo } from "@/lib/modules/seo/schema";
import { robotsTxt, sitemapXml } from "@/lib/modules/seo/server";
import { loadShelves, readRecordPages } from "../record-pages";
import type { Scene } from "../render/scene";
import { slugOf, urlOf } from "../site";
import { type Document, toDocument } from "./answer";

/** The protocol's limit for one file, in which each language of a page counts. */
const MOST_URLS = 50_000;
const RECORDS_AT_ONCE = 500;

interface Listed {
  slug: string;
  seo: Seo;
  updated_at: string;
}

async function listEverything(scene: Scene): Promise<Listed[]> {
  const { context, site } = scene;
  const most = Math.floor(MOST_URLS / site.workspace.locales.length);
  const pages = await context.db.$queryRaw<{ id: string; slug: string; seo: Seo; live_at: Date }[]>`
    SELECT id, slug, live -> 'seo' AS seo, live_at FROM pages
    WHERE live IS NOT NULL AND id <> ${site.settings.not_found_page_id ?? ""} ORDER BY id LIMIT ${most}`;
  const listed = pages.map((page) => ({
    slug: slugOf(site, page),
    seo: page.seo,
    updated_at: page.live_at.toISOString(),
  }));
  scene.dependOn("records");
  for (const shelf of await loadShelves(context)) {
    const { ids, next_at } = await findPublished(context, shelf.collection.key, shelf.field, "-created_at");
    scene.expireAt(next_at);
    const kept = ids.slice(0, most - listed.length);
    for (let start = 0; start < kept.length; start += RECORDS_AT_ONCE) {
      for (const { slug, document, record } of await readRecordPages(
        context,
        shelf,
        kept.slice(start, start + RECORDS_AT_ONCE),
      ))
        listed.push({ slug, seo: document.seo, updated_at: record.updated_at });
    }
  }
  return listed;
}

export async function sitemapOf(scene: Scene): Promise<Document> {
  const { site } = scene;
  const entries = (site.settings.indexable ? await listEverything(scene) : []).map(({ slug, ...rest }) => {
    const alternates = site.workspace.locales.map((locale) => ({ locale, url: urlOf(site, slug, locale) }));
    return { url: urlOf(site, slug), alternates, ...rest };
  });
  return toDocument("application/xml; charset=utf-8", sitemapXml(entries));
}

export function robotsOf({ site }: Scene): Document {
  return toDocument("text/plain; charset=utf-8", robotsTxt({ sitemapUrl: `${site.url}/sitemap.xml` }));
}
