import { buildHead, headHtml, type SeoPage } from "@/lib/modules/seo/server";
import { slugOf, urlOf } from "../site";
import type { Content } from "./content";
import { type Frame, LOGO } from "./frame";
import { livePages } from "./menus";
import { NO_SLUG } from "./scene";
import type { Contribution } from "./view";

function gather(contributions: Contribution[]): Contribution {
  return {
    texts: contributions.flatMap(({ texts = [] }) => texts),
    images: contributions.flatMap(({ images = [] }) => images),
    hero_image_id: contributions.find(({ hero_image_id }) => hero_image_id)?.hero_image_id,
    faqs: contributions.flatMap(({ faqs = [] }) => faqs),
    videos: contributions.flatMap(({ videos = [] }) => videos),
    lists: contributions.flatMap(({ lists = [] }) => lists),
  };
}

/** From the home page, through the published pages that the slug is below. */
async function breadcrumbs({ page, name }: Frame, title: string): Promise<SeoPage["breadcrumbs"]> {
  const { site, locale, place } = page;
  if (!place.slug || place.slug === NO_SLUG) return [];
  const segments = place.slug.split("/");
  const above = segments.slice(1).map((_, index) => segments.slice(0, index + 1).join("/"));
  const parents = above.length ? await livePages(page, above) : [];
  return [
    { name, url: urlOf(site, "", locale) },
    ...parents.map((parent) => ({ name: page.text(parent.title), url: urlOf(site, slugOf(site, parent), locale) })),
    { name: title, url: urlOf(site, place.slug, locale) },
  ];
}

/** The title, the tags for search engines and share cards, and the structured data. */
export async function renderHead(frame: Frame, content: Content, contributions: Contribution[]): Promise<string> {
  const { page, name, logo } = frame;
  const { site, locale, place, shownPage } = page;
  const slug = place.slug === NO_SLUG ? "" : place.slug;
  const urlIn = (language: string): string => urlOf(site, slug, language) + (shownPage > 1 ? `?page=${shownPage}` : "");
  const head = await buildHead(page.context, {
    site: { name, url: site.url, logo: logo && page.absoluteImageUrl(logo, LOGO), business: site.settings.business },
    url: urlIn(locale),
    locale,
    alternates: content.noindex ? [] : site.workspace.locales.map((each) => ({ locale: each, url: urlIn(each) })),
    title: content.title,
    seo: content.seo,
    published_at: content.published_at,
    updated_at: content.updated_at,
    breadcrumbs: await breadcrumbs(frame, content.title),
    noindex: content.noindex || !site.settings.indexable,
    content: gather(contributions),
    imageUrl: (file, rendition) => page.absoluteImageUrl(file, rendition),
  });
  return headHtml(head);
}
