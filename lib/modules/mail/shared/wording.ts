import { escapeHtml } from "@/lib/core/html";
import type { LocalisedText } from "@/lib/core/localised";

const BLOCK = /<\/?(?:p|div|h[1-6]|ul|ol|table|blockquote|pre|hr|br|section|article|body)[\s/>]/i;
const ANY_TAG = /<\/?[a-z][a-z0-9]*(?:\s[^<>]*)?\/?>/i;

/** An emptied rich-text editor still holds a paragraph. */
export function isBlankWording(text: string | undefined): boolean {
  return !text?.replace(/<\/?(?:p|br)\b[^<>]*>|&nbsp;/gi, "").trim();
}

/** The text of each locale that has any. */
export function byLocale(text: LocalisedText | undefined, defaultLocale: string): Record<string, string> {
  const texts = typeof text === "string" ? { [defaultLocale]: text } : (text ?? {});
  return Object.fromEntries(Object.entries(texts).filter(([, each]) => !isBlankWording(each)));
}

/** A body may be HTML or plain text. Without a block of its own, its lines become paragraphs and breaks. */
export function bodyHtml(body: string): string {
  if (BLOCK.test(body)) return body;
  // Quotes stay, since they are part of a shortcode.
  const markup = ANY_TAG.test(body) ? body : body.replace(/<|>|&(?!#?\w+;)/g, escapeHtml);
  return markup
    .replace(/\r\n?/g, "\n")
    .split(/\n[ \t]*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => `<p>${paragraph.trim().replaceAll("\n", "<br>")}</p>`)
    .join("");
}
