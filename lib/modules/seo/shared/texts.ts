import { LENGTHS, type Seo } from "./seo";

/** What a page says of itself without any settings, in the language being shown. */
export interface PageWords {
  title: string;
  siteName: string;
  /** The start of its text. */
  description?: string;
}

export interface SeoTexts {
  title: string;
  description: string;
  og_title: string;
  og_description: string;
  og_site_name: string;
  twitter_title: string;
  twitter_description: string;
}

/** Cuts between words where it can, and never within a character. */
export function shorten(text: string, max: number): string {
  if (text.length <= max) return text;
  const cut = text
    .slice(0, max - 1)
    .toWellFormed()
    .replace(/\ufffd$/, "");
  const space = cut.lastIndexOf(" ");
  return `${(space > max / 2 ? cut.slice(0, space) : cut).replace(/[\s,;:.،]+$/, "")}…`;
}

/**
 * Each text with its fallbacks, the same for the editor's previews and the page's head. A language without a text
 * of its own takes the page's words, which are in that language, rather than another language's setting.
 */
export function resolveTexts(page: PageWords, own: (key: keyof SeoTexts & keyof Seo) => string): SeoTexts {
  const name = own("title") || page.title || page.siteName;
  const description = own("description") || shorten(page.description ?? "", LENGTHS.description.max);
  const [og_title, og_description] = [own("og_title") || name, own("og_description") || description];
  const full = `${name} | ${page.siteName}`;
  const addsSite = !own("title") && !name.includes(page.siteName) && full.length <= LENGTHS.title.max;
  return {
    title: addsSite ? full : name,
    description,
    og_title,
    og_description,
    og_site_name: own("og_site_name") || page.siteName,
    twitter_title: own("twitter_title") || og_title,
    twitter_description: own("twitter_description") || og_description,
  };
}
