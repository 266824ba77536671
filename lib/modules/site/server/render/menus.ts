import type { LocalisedText } from "@/lib/core/localised";
import type { MenuLink } from "../../schema";
import { slugOf } from "../site";
import type { Scene } from "./scene";

export interface LivePage {
  id: string;
  slug: string;
  title: LocalisedText;
}

export interface ShownLink {
  label: string;
  href: string;
  current: boolean;
}

/** The published pages among these ids or slugs, without reading their blocks. */
export function livePages({ context }: Pick<Scene, "context">, names: string[]): Promise<LivePage[]> {
  return context.db.$queryRaw<LivePage[]>`
    SELECT id, slug, live -> 'title' AS title FROM pages
    WHERE live IS NOT NULL AND (id = ANY(${names}::text[]) OR slug = ANY(${names}::text[])) ORDER BY slug`;
}

/** Links to pages that are not published are left out. */
export function showMenu(scene: Scene, links: MenuLink[], pages: LivePage[]): ShownLink[] {
  return links.flatMap(({ label, page_id, url }) => {
    if (!page_id) return { label: scene.text(label), href: scene.href(url), current: false };
    const page = pages.find(({ id }) => id === page_id);
    if (!page) return [];
    const slug = slugOf(scene.site, page);
    const current = slug === scene.place.slug;
    return { label: scene.text(label) || scene.text(page.title), href: scene.hrefTo(slug), current };
  });
}
