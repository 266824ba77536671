import type { Workspace } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { localise, type LocalisedText, textIn } from "@/lib/core/localised";
import { loadStripper, plainTexts } from "@/lib/modules/shortcodes/server";
import type { Context } from "@/lib/platform/context";
import { type Business, resolveTexts, type SeoTexts } from "../schema";
import type { Faq, List, NamedLink, SeoPage, Video } from "./page";
import { type ShareImage, shareImages } from "./share-image";

/** A page in plain words of one language, with its fallbacks applied and no shortcode left. */
export interface PageFacts {
  workspace: Workspace;
  site: { name: string; url: string; logo?: string; business: Business };
  locale: string;
  /** The canonical address. */
  url: string;
  /** The page's own title, without the site's name. */
  title: string;
  texts: SeoTexts;
  keyword: string;
  isHome: boolean;
  published?: string;
  modified?: string;
  share: { og?: ShareImage; twitter?: ShareImage };
  /** The share image first, and then those of the blocks. */
  images: string[];
  /** Whether any block but the hero shows a picture. */
  hasPictures: boolean;
  /** The words of the text blocks. */
  body: string;
  breadcrumbs: NamedLink[];
  faqs: Faq[];
  videos: Video[];
  lists: List[];
  /** Any other stored text, in the page's language. Lines are kept. */
  words(text: LocalisedText | undefined): string;
}

/** A text that is past a limit is left out, so that its page is still served. */
function orNothing(read: (text: string) => string): (text?: string) => string {
  return (text = "") => {
    try {
      return read(text).trim();
    } catch (error) {
      if (isAppError(error)) return "";
      throw error;
    }
  };
}

const toInstant = (date?: Date | string | null): string | undefined =>
  date ? new Date(date).toISOString() : undefined;

export async function gatherFacts(context: Context, page: SeoPage): Promise<PageFacts> {
  const { workspace } = context;
  const { seo = {}, content = {}, breadcrumbs = [], locale } = page;
  const strip = await loadStripper(context);
  const plain = orNothing((text) => strip(text).replace(/[^\S\n]+/g, " "));
  const line = (text?: string) => plain(text).replace(/\s+/g, " ");
  const words = (text?: LocalisedText) => plain(localise(text, locale, ...workspace.locales));
  const own = (text?: LocalisedText) => textIn(text, locale, workspace.locales[0] ?? locale);

  const body = (await plainTexts(context, content.texts ?? [])).filter(Boolean).join(" ");
  const asked = content.faqs ?? [];
  const rich = await plainTexts(
    context,
    asked.map(({ answer, html }) => (html ? answer : "")),
  );
  const faqs = asked
    .map(({ question, answer, html }, at) => ({
      question: line(question),
      answer: html ? (rich[at] ?? "") : plain(answer),
    }))
    .filter(({ question, answer }) => question && answer);
  const site = { ...page.site, name: line(page.site.name), business: page.site.business ?? {} };
  const title = line(page.title) || site.name;
  const description = body || line(words(seo.description)) || line(faqs.flatMap(Object.values).join(" "));
  const share = await shareImages(context, page);

  return {
    workspace,
    site,
    locale,
    url: own(seo.canonical_url) || page.url,
    title,
    texts: resolveTexts({ title, description, siteName: site.name }, (key) => line(own(seo[key]))),
    keyword: line(own(seo.focus_keyword)),
    isHome: page.breadcrumbs ? breadcrumbs.length < 2 : page.url === site.url,
    published: toInstant(page.published_at),
    modified: toInstant(seo.content_updated_at ?? page.updated_at),
    share,
    images: [...new Set([share.og?.url ?? [], content.images ?? []].flat())],
    hasPictures: Boolean(content.images?.length),
    body,
    breadcrumbs: breadcrumbs.map(({ name, url }) => ({ name: line(name), url })),
    faqs,
    videos: (content.videos ?? []).map((it) => ({ ...it, name: line(it.name), description: line(it.description) })),
    lists: (content.lists ?? []).map(({ name, items }) => ({
      name: line(name),
      items: items.map((item) => ({ ...item, name: line(item.name) })),
    })),
    words,
  };
}
