import { compile } from "html-to-text";
import { type Message, msg } from "@/lib/core/messages";
import { BLANK_DETAILS, colorSchema, type Details, linkUrlSchema, TEXT_LIMITS } from "../../schema";
import { type Component, firstOf, textOf } from "./components";
import { unescapeText } from "./lines";

export interface DetailsSource {
  /** Google writes HTML where the format wants text. */
  writesHtml: boolean;
  untitled: string;
  warn(message: Message): void;
}

// Compiling the options takes far longer than converting a description.
const toText = compile({
  wordwrap: false,
  limits: { maxDepth: 30 },
  selectors: [
    { selector: "a", options: { hideLinkHrefIfSameAsText: true, linkBrackets: ["(", ")"] } },
    { selector: "img", format: "skip" },
  ],
});

function fromHtml(html: string): string {
  if (!/<\/?(a|b|br|p|i|u|ul|ol|li|div|span|html-blob)[\s/>]/i.test(html)) return html;
  return toText(html.slice(0, 2 * TEXT_LIMITS.description).replaceAll("\n", "<br>")).trim();
}

export function readDetails(event: Component, { writesHtml, untitled, warn }: DetailsSource): Details {
  function limited(field: keyof typeof TEXT_LIMITS, text: string): string {
    const max = TEXT_LIMITS[field];
    if (text.length > max) warn(msg("calendar.import.shortened", { field, max }));
    return text.slice(0, max).toWellFormed();
  }
  const description = textOf(event, "description");
  const [category = ""] = /^(?:\\.|[^,\\]){0,200}/.exec(firstOf(event, "categories")?.value ?? "") ?? [];
  return {
    ...BLANK_DETAILS,
    title: limited("title", textOf(event, "summary") || untitled),
    description: limited("description", writesHtml ? fromHtml(description) : description),
    location: limited("location", textOf(event, "location")),
    category: limited("category", unescapeText(category).trim()),
    color: colorSchema.safeParse(textOf(event, "x-tungsten-color") || textOf(event, "color")).data ?? null,
    url: linkUrlSchema.safeParse(textOf(event, "url")).data ?? null,
    // RFC 5545 has a class that is not understood treated as private.
    private: !["", "PUBLIC"].includes(textOf(event, "class").toUpperCase()),
    cancelled: textOf(event, "status").toUpperCase() === "CANCELLED",
  };
}
