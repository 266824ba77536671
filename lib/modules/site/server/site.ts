import type { Workspace } from "@/lib/core/actor";
import { blockSetNamed, type BlockSet } from "@/lib/modules/blocks/schema";
import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import { DEFAULT_SITE_SETTINGS, HOME_SLUG, type SiteSettings } from "../schema";

/** What every page of a workspace's site shares. */
export interface Site {
  workspace: Workspace;
  settings: SiteSettings;
  /** The site's own address, without a trailing slash: its custom domain, once verified. */
  url: string;
  logo_id: string | null;
  home_id: string | null;
  set: BlockSet;
}

export async function loadSite({ db, workspace }: Context): Promise<Site> {
  const stored = await db.siteSettings.findFirst();
  const { format: _format, ...chosen } = (stored?.settings ?? {}) as Partial<SiteSettings> & { format?: number };
  const settings = { ...DEFAULT_SITE_SETTINGS, ...chosen };
  const { domain, domain_verified_at, logo_id } = await db.workspace.findUniqueOrThrow({
    where: { id: workspace.id },
    select: { domain: true, domain_verified_at: true, logo_id: true },
  });
  const homes = await db.page.findMany({
    where: { OR: [{ id: settings.home_page_id ?? "" }, { slug: HOME_SLUG }] },
    select: { id: true },
  });
  return {
    workspace,
    settings,
    url: domain_verified_at ? `https://${domain}` : `${env().PUBLIC_URL}/w/${workspace.slug}`,
    logo_id: settings.logo_id ?? logo_id,
    home_id: (homes.find(({ id }) => id === settings.home_page_id) ?? homes[0])?.id ?? null,
    set: blockSetNamed(settings.block_set),
  };
}

/** The main language has no prefix, unless the slug itself starts with a language's code. */
export function pathTo({ locales }: Workspace, slug: string, locale = locales[0]): string {
  const segments = slug.split("/").filter(Boolean);
  const isAmbiguous = locales.some((code) => code.toLowerCase() === segments[0]);
  const prefix = locale && (locale !== locales[0] || isAmbiguous) ? [locale] : [];
  return [...prefix, ...segments].map((segment) => `/${encodeURIComponent(segment)}`).join("");
}

/** The home page is at the root, whatever its slug. */
export function slugOf(site: Site, page: { id: string; slug: string }): string {
  return page.id === site.home_id ? "" : page.slug;
}

export function urlOf(site: Site, slug: string, locale?: string): string {
  return site.url + pathTo(site.workspace, slug, locale);
}
