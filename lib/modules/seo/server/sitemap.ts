import { escapeHtml } from "@/lib/core/html";
import { textIn } from "@/lib/core/localised";
import { isIndexed, type Seo } from "../schema";
import { hreflangs } from "./head";
import type { Alternate } from "./page";

/** The protocol's limit for one file. */
const MAX_URLS = 50_000;

export interface SitemapEntry {
  url: string;
  updated_at?: Date | string | null;
  /** The page in each of its languages, the default first. Each is listed. */
  alternates?: Alternate[];
  seo?: Seo;
}

const address = (url: string): string => escapeHtml(new URL(url).href);

/** Leaves out what asks not to be indexed, and what names another address as the one to index. */
export function sitemapXml(entries: SitemapEntry[]): string {
  const urls = new Map<string, string>();
  for (const { url, updated_at, alternates = [], seo = {} } of entries.filter((entry) => isIndexed(entry.seo))) {
    const versions = alternates.length ? alternates : [{ locale: "", url }];
    const listed = versions.filter((version) => {
      const canonical = textIn(seo.canonical_url, version.locale, versions[0]?.locale ?? "");
      return !canonical || address(canonical) === address(version.url);
    });
    const changed = seo.content_updated_at ?? (updated_at && new Date(updated_at).toISOString());
    const rest = [
      changed ? `<lastmod>${changed}</lastmod>` : "",
      ...hreflangs(listed).map(
        (other) => `<xhtml:link rel="alternate" hreflang="${escapeHtml(other.locale)}" href="${address(other.url)}"/>`,
      ),
    ].join("");
    for (const version of listed) urls.set(version.url, `<url><loc>${address(version.url)}</loc>${rest}</url>`);
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">',
    ...[...urls.values()].slice(0, MAX_URLS),
    "</urlset>\n",
  ].join("\n");
}

/** A page that is not to be indexed stays open here: a crawler that is kept out never reads its `noindex`. */
export function robotsTxt({ sitemapUrl, disallow = [] }: { sitemapUrl?: string; disallow?: string[] }): string {
  return [
    "User-agent: *",
    ...disallow.map((path) => `Disallow: ${encodeURI(path)}`),
    ...(disallow.includes("/") ? [] : ["Allow: /"]),
    ...(sitemapUrl ? ["", `Sitemap: ${new URL(sitemapUrl).href}`] : []),
    "",
  ].join("\n");
}
