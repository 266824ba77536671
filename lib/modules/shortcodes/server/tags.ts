import type { Context } from "@/lib/platform/context";
import type { Shortcode as Row } from "@/lib/platform/db";
import type { CodeShortcode } from "@/lib/platform/shortcode";
import type { Attribute, DataSource, ShortcodeDraft, TagNode } from "../schema";
import { codeShortcodes } from "./code-tags";

/** A tag that a workspace defined. Once stored, its template and its source name fields by id. */
export type WorkspaceTag = ShortcodeDraft;
export type Tag = WorkspaceTag | CodeShortcode;

export function toTag({ tag, label, template, active, attributes, source }: Row): WorkspaceTag {
  return { tag, label, template, active, attributes: attributes as Attribute[], source: source as DataSource | null };
}

/** By name. A workspace's own comes last, so that a tag added to the code later changes none of its pages. */
export async function loadTags({ db }: Context): Promise<Map<string, Tag>> {
  const tags = new Map<string, Tag>(codeShortcodes());
  for (const row of await db.shortcode.findMany()) tags.set(row.tag, toTag(row));
  return tags;
}

/** Each declared attribute's value: given by name, or else by the next value without a name, or else its default. */
export function declaredValues({ attributes = [] }: Tag, node: TagNode): Map<string, string> {
  let next = 0;
  return new Map(
    attributes.map(({ name, default: fallback = "" }) => {
      const named = Object.hasOwn(node.attributes, name) ? node.attributes[name] : undefined;
      return [name, named ?? node.positional[next++] ?? fallback];
    }),
  );
}
