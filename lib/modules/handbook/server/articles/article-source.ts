import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { localise } from "@/lib/core/localised";
import type { Context } from "@/lib/platform/context";
import { renderHtml } from "../render";
import type { Doc, DocSource, Library, Section } from "../source";
import { IN_ORDER, mainLocale, presentArticle, type StoredArticle } from "./article-rows";

const ROOT = "workspace";
const CACHED_CHARACTERS = 30_000_000;

interface Cached {
  signature: string;
  library: Library;
  /** By id and version, so that an edit renders only that article again. */
  rendered: Map<string, Doc[]>;
}

const cache = new LRUCache<string, Cached>({
  max: 500,
  maxSize: CACHED_CHARACTERS,
  sizeCalculation: ({ library }) => library.docs.reduce((sum, { html }) => sum + html.length, 1),
});

function sectionKey(name: string): string {
  return name ? `${ROOT}/${encodeURIComponent(name)}` : ROOT;
}

/** A page for each language that has a body. One that has only a title would hide the words that exist. */
function docsOf({ id, path, title, body, section, screens }: StoredArticle, main: string): Doc[] {
  const locales = Object.keys(Object.keys(body).length ? body : title);
  return locales.map((locale) => ({
    ...renderHtml(body[locale] ?? ""),
    ...{ path, locale, screens, article_id: id },
    section: sectionKey(section),
    title: localise(title, locale, main),
  }));
}

async function load({ db, workspace }: Context): Promise<Library> {
  const select = { id: true, version: true, section: true };
  const rows = await db.handbookArticle.findMany({ where: { published: true }, orderBy: IN_ORDER, select });
  const locale = mainLocale(workspace);
  const signature = JSON.stringify([workspace.name, locale, rows]);
  const known = cache.get(workspace.id);
  if (known?.signature === signature) return known.library;

  const keyOf = ({ id, version }: { id: string; version: number }): string => `${id} ${version} ${locale}`;
  const changed = rows.filter((row) => !known?.rendered.has(keyOf(row))).map(({ id }) => id);
  const fresh = new Map<string, Doc[]>();
  for (const row of await db.handbookArticle.findMany({ where: { id: { in: changed }, published: true } })) {
    fresh.set(row.id, docsOf(presentArticle(row), locale));
    // Other requests get their turn between articles.
    await setImmediate();
  }
  const rendered = new Map(rows.map((row) => [keyOf(row), fresh.get(row.id) ?? known?.rendered.get(keyOf(row)) ?? []]));
  const names = new Set(rows.map(({ section }) => section).filter(Boolean));
  const sections: Section[] = [
    { key: ROOT, title: workspace.name, icon: "notebook-pen" },
    ...[...names].map((name) => ({ key: sectionKey(name), title: name })),
  ];
  const library = { locale, sections, docs: [...rendered.values()].flat() };
  cache.set(workspace.id, { signature, library, rendered });
  return library;
}

/** The workspace's published articles. Each call compares their versions, so any process's edit shows at once. */
export const articleSource: DocSource = { load };
