import { AppError, isAppError } from "@/lib/core/errors";
import { escapeHtml } from "@/lib/core/html";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { aside } from "@/lib/platform/html";
import { log } from "@/lib/platform/log";
import type { Medium } from "@/lib/platform/shortcode";
import { parseShortcodes, type ShortcodeNode, stripTags } from "../schema";
import { expand, type OnRead } from "./expand";
import { collectLookups, type ImageUrl, type Lookups, lookUp } from "./look-up";
import { liftOutOfParagraphs } from "./paragraphs";
import { loadTags, type Tag } from "./tags";

const MAX_LOOKUPS = 1000;

export interface RenderOptions {
  /** The reader's language. The workspace's default unless given. */
  locale?: string;
  medium?: Medium;
  /** False leaves tags as they were typed, and only sanitises. */
  shortcodes?: boolean;
  /** Without it, a record's pictures are left out. */
  imageUrl?: ImageUrl;
  /** False finds no record for any tag: for a preview by someone who may not read records. */
  records?: boolean;
  onRead?: OnRead;
}

/** HTML, alone or with a switch of its own. */
export type RichText = string | { html: string; shortcodes?: boolean };

function parse(html: string, tags: Map<string, Tag>): ShortcodeNode[] {
  const nodes = parseShortcodes(html, tags);
  liftOutOfParagraphs(nodes);
  const lookups = [...collectLookups(nodes, tags).values()].reduce((sum, values) => sum + values.size, 0);
  if (lookups <= MAX_LOOKUPS) return nodes;
  throw new AppError("too_large", msg("shortcodes.errors.too_many_lookups", { max: MAX_LOOKUPS }));
}

async function expanderFor(
  context: Context,
  tags: Map<string, Tag>,
  texts: ShortcodeNode[][],
  options: RenderOptions,
): Promise<(nodes: ShortcodeNode[]) => Promise<string>> {
  const { locale = context.workspace.locales[0] ?? context.actor.locale, medium = "web", imageUrl, onRead } = options;
  const lookups: Lookups = new Map();
  if (options.records !== false) for (const nodes of texts) collectLookups(nodes, tags, lookups);
  const findRecord = await lookUp(context, lookups, { locale, imageUrl });
  return (nodes) => expand(nodes, { context, locale, medium, tags, findRecord, onRead });
}

export async function renderWith(
  context: Context,
  tags: Map<string, Tag>,
  html: string,
  options: RenderOptions,
): Promise<string> {
  const nodes = parse(html, tags);
  return (await expanderFor(context, tags, [nodes], options))(nodes);
}

async function tagsFor(context: Context, texts: string[]): Promise<Map<string, Tag>> {
  return texts.some((text) => text.includes("[")) ? loadTags(context) : new Map();
}

/** Expands the tags in some HTML and sanitises the result. It writes nothing, and refuses text past a limit. */
export async function renderShortcodes(context: Context, html: string, options: RenderOptions = {}): Promise<string> {
  return renderWith(context, await tagsFor(context, options.shortcodes === false ? [] : [html]), html, options);
}

/** What is left of a text that is past a limit: its characters, without any markup. */
function bareWords(html: string, error: unknown): string {
  if (!isAppError(error)) throw error;
  log().warn({ reason: error.message }, "Rich text is shown without its markup");
  return html.replace(/<[^<>]*>/g, " ");
}

/**
 * `renderShortcodes` for all the texts of a page, with their lookups in one batch. A text that is past a limit is
 * shown as plain words, since a visitor can do nothing about it.
 */
export async function renderRichTexts(
  context: Context,
  texts: RichText[],
  options: RenderOptions = {},
): Promise<string[]> {
  const items = texts.map((text) => {
    const { html, shortcodes = options.shortcodes ?? true } = typeof text === "string" ? { html: text } : text;
    return { html, shortcodes };
  });
  const tags = await tagsFor(
    context,
    items.flatMap(({ html, shortcodes }) => (shortcodes ? html : [])),
  );
  const parsed = items.map(({ html, shortcodes }) => {
    try {
      return { html, nodes: parse(html, shortcodes ? tags : new Map()) };
    } catch (error) {
      return { html, error };
    }
  });
  const trees = parsed.map(({ nodes }) => nodes ?? []);
  const render = await expanderFor(context, tags, trees, options);
  const results: string[] = [];
  for (const { html, nodes, error } of parsed) {
    const plainly = (cause: unknown) => escapeHtml(bareWords(html, cause));
    results.push(nodes ? await render(nodes).catch(plainly) : plainly(error));
  }
  return results;
}

/** Gives a function that takes the workspace's tags out of a text, with what they enclose. It changes nothing else. */
export async function loadStripper(context: Context): Promise<(text: string) => string> {
  const tags = await loadTags(context);
  return (text) => stripTags(text, tags);
}

/** The words of each rich text on one line, without markup or tags: for summaries and structured data. */
export async function plainTexts(context: Context, htmls: string[]): Promise<string[]> {
  const tags = await tagsFor(context, htmls);
  const texts: string[] = [];
  for (const html of htmls) {
    try {
      texts.push(await aside("htmlToText", stripTags(html, tags)));
    } catch (error) {
      if (!isAppError(error)) throw error;
      texts.push("");
    }
  }
  return texts;
}
