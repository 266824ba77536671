import { escapeHtml, jsonForScript } from "@/lib/core/html";
import { textIn } from "@/lib/core/localised";
import type { Context } from "@/lib/platform/context";
import { type Seo } from "../schema";
import { gatherFacts, type PageFacts } from "./facts";
import { generateJsonLd } from "./json-ld/generate";
import type { Alternate, SeoPage } from "./page";

export interface Head {
  title: string;
  meta: ({ name: string; content: string } | { property: string; content: string })[];
  links: { rel: string; href: string; hreflang?: string }[];
  /** The text of each `<script type="application/ld+json">`, already escaped for it. */
  jsonLd: string[];
}

type Pairs = [name: string, content: string | number | undefined][];

/** Open Graph wants a country too: `ar` gives `ar_EG`, where most of its writers are. */
function openGraphLocale(locale: string, seo: Seo, defaultLocale: string): string {
  const chosen = textIn(seo.og_locale, locale, defaultLocale);
  try {
    const { language, region } = new Intl.Locale(locale).maximize();
    return chosen || (region ? `${language}_${region}` : language);
  } catch {
    return chosen;
  }
}

function openGraph({ texts, share: { og }, ...facts }: PageFacts, { seo = {}, alternates = [] }: SeoPage): Pairs {
  const localeOf = (locale: string) => openGraphLocale(locale, seo, facts.workspace.locales[0] ?? locale);
  const others = alternates.filter(({ locale }) => locale !== facts.locale);
  const isArticle = seo.og_type === "article";
  return [
    ["og:type", seo.og_type ?? "website"],
    ["og:title", texts.og_title],
    ["og:description", texts.og_description],
    ["og:url", facts.url],
    ["og:site_name", texts.og_site_name],
    ["og:locale", localeOf(facts.locale)],
    ...others.map(({ locale }): Pairs[number] => ["og:locale:alternate", localeOf(locale)]),
    ["og:image", og?.url],
    ["og:image:width", og?.width],
    ["og:image:height", og?.height],
    ["og:image:alt", og?.alt],
    ["article:published_time", isArticle ? facts.published : undefined],
    ["article:modified_time", isArticle ? facts.modified : undefined],
  ];
}

function named({ texts, keyword, share: { twitter } }: PageFacts, { seo = {}, noindex }: SeoPage): Pairs {
  const handle = (name?: string) => name && `@${name.replace(/^@/, "")}`;
  return [
    ["description", texts.description],
    ["keywords", keyword],
    ["robots", noindex ? "noindex,nofollow" : (seo.robots ?? "index,follow")],
    ["twitter:card", seo.twitter_card ?? "summary_large_image"],
    ["twitter:title", texts.twitter_title],
    ["twitter:description", texts.twitter_description],
    ["twitter:image", twitter?.url],
    ["twitter:image:alt", twitter?.alt],
    ["twitter:site", handle(seo.twitter_site)],
    ["twitter:creator", handle(seo.twitter_creator)],
  ];
}

/** Every language of a page, and as `x-default` the default one, or else the first. None when there is only one. */
export function hreflangs(alternates: Alternate[] = [], defaultLocale?: string): Alternate[] {
  const main = alternates.find(({ locale }) => locale === defaultLocale) ?? alternates[0];
  return main && alternates.length > 1 ? [...alternates, { locale: "x-default", url: main.url }] : [];
}

/** All that a page tells search engines and link previews. It writes nothing. */
export async function buildHead(context: Context, page: SeoPage): Promise<Head> {
  const facts = await gatherFacts(context, page);
  const given = (pairs: Pairs) => pairs.flatMap(([key, value]) => (value ? { key, content: String(value) } : []));
  const languages = hreflangs(page.alternates, context.workspace.locales[0]);
  return {
    title: facts.texts.title,
    meta: [
      ...given(named(facts, page)).map(({ key, content }) => ({ name: key, content })),
      ...given(openGraph(facts, page)).map(({ key, content }) => ({ property: key, content })),
    ],
    links: [
      { rel: "canonical", href: facts.url },
      ...languages.map(({ locale, url }) => ({ rel: "alternate", hreflang: locale, href: url })),
    ],
    jsonLd: generateJsonLd(facts, page.seo?.structured_data).map(jsonForScript),
  };
}

export function headHtml({ title, meta, links, jsonLd }: Head): string {
  const element = (name: string, attributes: Record<string, string>) =>
    `<${[name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escapeHtml(value)}"`)].join(" ")}>`;
  return [
    `<title>${escapeHtml(title)}</title>`,
    ...meta.map((attributes) => element("meta", attributes)),
    ...links.map((attributes) => element("link", attributes)),
    ...jsonLd.map((json) => `<script type="application/ld+json">${json}</script>`),
  ].join("");
}
