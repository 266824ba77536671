import { setImmediate } from "node:timers/promises";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { aside } from "@/lib/platform/html";
import { randomToken } from "@/lib/platform/secrets";
import type { CodeShortcode, Medium } from "@/lib/platform/shortcode";
import type { ShortcodeNode, TagNode } from "../schema";
import { HtmlPosition } from "../shared/html-position";
import type { FindRecord } from "./look-up";
import { dropEmptyParagraphs } from "./paragraphs";
import { declaredValues, type Tag, type WorkspaceTag } from "./tags";
import { compileTemplate, flattenHtml, type Template } from "./template";

/** A template that repeats `{{content}}` doubles the text at every level. */
const MAX_RESULT_MEGABYTES = 8;
/** Each may read the database. */
const MAX_CODE_CALLS = 1000;
/** Other requests get a turn after this many. */
const TAGS_AT_ONCE = 2000;

const TRUSTED = /<div data-trusted="([\w-]+)"><\/div>/g;
/** What a template leaves for a record without a picture. */
const EMPTY_IMAGE = /<img(?= )[^>]* src=""[^>]*>/g;

/** Told when a tag shows records, or runs code that may read anything. */
export type OnRead = (what: "records" | "anything") => void;

export interface Rendering {
  context: Context;
  locale: string;
  medium: Medium;
  tags: Map<string, Tag>;
  findRecord: FindRecord;
  onRead?: OnRead;
}

function assertFits(length: number): void {
  if (length <= MAX_RESULT_MEGABYTES * 1024 * 1024) return;
  throw new AppError("too_large", msg("shortcodes.errors.result_too_large", { megabytes: MAX_RESULT_MEGABYTES }));
}

/** Expands one text's tags from the inside out, and sanitises the whole. */
export async function expand(nodes: ShortcodeNode[], rendering: Rendering): Promise<string> {
  const { context, locale, medium, tags, findRecord } = rendering;
  const templates = new Map<WorkspaceTag, Template>();
  const trustedMarkup = new Map<string, string>();
  const position = new HtmlPosition();
  let [codeCalls, tagCount] = [0, 0];

  // What stands in for it is harmless, and bears a name that the text's author cannot know.
  function trusted(html: string): string {
    const name = randomToken(12);
    trustedMarkup.set(name, html);
    return `<div data-trusted="${name}"></div>`;
  }

  function fromCode(tag: CodeShortcode, node: TagNode, content: string): string | Promise<string> {
    if (++codeCalls > MAX_CODE_CALLS) {
      throw new AppError("too_large", msg("shortcodes.errors.too_many_calls", { max: MAX_CODE_CALLS }));
    }
    rendering.onRead?.("anything");
    const attributes = { ...node.attributes, ...Object.fromEntries(declaredValues(tag, node)) };
    return tag.render({ attributes, positional: node.positional, content, context, locale, medium, trusted });
  }

  function fromTemplate(tag: WorkspaceTag, node: TagNode, content: string): string {
    if (!tag.active) return content;
    if (tag.source) rendering.onRead?.("records");
    const fields = tag.source ? findRecord(tag, node) : undefined;
    if (tag.source && !fields) return "";
    const template = templates.get(tag) ?? compileTemplate(tag.template);
    templates.set(tag, template);
    let html = "";
    for (const piece of template({ attributes: declaredValues(tag, node), content, fields })) {
      assertFits(html.length + piece.length);
      html += piece;
    }
    return html;
  }

  async function write(level: ShortcodeNode[], above: number): Promise<string> {
    let html = "";
    for (const node of level) {
      if (typeof node === "string") {
        position.feed(node);
        html += node;
        continue;
      }
      if (++tagCount % TAGS_AT_ONCE === 0) await setImmediate();
      const inMarkup = position.place !== "text" && position.place !== "bracket";
      const content = node.children ? await write(node.children, above + html.length) : "";
      const tag = tags.get(node.tag);
      const result = !tag
        ? ""
        : "render" in tag
          ? await fromCode(tag, node, content)
          : fromTemplate(tag, node, content);
      html += inMarkup ? flattenHtml(result) : result;
      assertFits(above + html.length);
    }
    return html;
  }

  const clean = await aside("sanitiseHtml", await write(nodes, 0));
  if (nodes.every((node) => typeof node === "string")) return clean;
  let length = clean.length;
  return dropEmptyParagraphs(clean)
    .replace(EMPTY_IMAGE, "")
    .replace(TRUSTED, (whole, name: string) => {
      const markup = trustedMarkup.get(name) ?? whole;
      assertFits((length += markup.length));
      return markup;
    });
}
