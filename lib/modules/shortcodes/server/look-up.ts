import { LRUCache } from "lru-cache";
import type { Rendition, StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { hashToken } from "@/lib/platform/secrets";
import { singleton } from "@/lib/platform/singleton";
import { writeCount } from "@/lib/platform/write-count";
import type { DataSource, ShortcodeNode, TagNode } from "../schema";
import { fieldPathsOf } from "../shared/tokens";
import { readSource, type ShownFields } from "./read-source";
import { shortcodeSettings } from "./settings";
import { declaredValues, type Tag, type WorkspaceTag } from "./tags";

/** Gives an address at which the reader can fetch the picture. */
export type ImageUrl = (file: StoredFile, rendition: Rendition) => string;

/** The text for each of the template's `{{db.…}}`, or nothing when the tag finds no record. */
export type FindRecord = (tag: WorkspaceTag, node: TagNode) => Map<string, string> | undefined;

/** The values that each tag with a data source is asked for. */
export type Lookups = Map<WorkspaceTag, Set<string>>;

const MOST_CHARACTERS_KEPT = 20_000_000;
const PICTURE: Rendition = { width: 800, height: 800, fit: "contain", format: "webp" };

const cache = singleton(
  "shortcode-records",
  () =>
    new LRUCache<string, { fields: ShownFields | null }>({
      maxSize: MOST_CHARACTERS_KEPT,
      sizeCalculation: (entry, key) => key.length + JSON.stringify(entry).length,
    }),
);

function lookupValue(tag: WorkspaceTag, node: TagNode): string {
  return (tag.source && declaredValues(tag, node).get(tag.source.attribute)?.trim()) || "";
}

export function collectLookups(nodes: ShortcodeNode[], tags: Map<string, Tag>, into: Lookups = new Map()): Lookups {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    const tag = tags.get(node.tag);
    if (tag && "template" in tag && tag.active) {
      const value = lookupValue(tag, node);
      if (value) into.set(tag, (into.get(tag) ?? new Set<string>()).add(value));
    }
    if (node.children) collectLookups(node.children, tags, into);
  }
  return into;
}

async function readThroughCache(
  context: Context,
  writes: string | null,
  query: { source: DataSource; paths: string[]; locale: string },
  values: string[],
): Promise<Map<string, ShownFields | null>> {
  const { id, time_zone, locales } = context.workspace;
  const ttl = writes === null ? 0 : shortcodeSettings().SHORTCODE_CACHE_SECONDS * 1000;
  const prefix = `${id}:${hashToken(JSON.stringify([writes, time_zone, locales, query]))}:`;
  const records = new Map<string, ShownFields | null>();
  for (const value of values) {
    const kept = cache().get(prefix + value);
    if (kept) records.set(value, kept.fields);
  }
  const missing = values.filter((value) => !records.has(value));
  const read = missing.length ? await readSource(context, query.source, query.paths, missing, query.locale) : [];
  missing.forEach((value, index) => {
    const fields = read[index] ?? null;
    records.set(value, fields);
    if (ttl) cache().set(prefix + value, { fields }, { ttl });
  });
  return records;
}

/** One batch for each tag, less what is kept. Any write to the workspace, by any process, drops what is kept. */
export async function lookUp(
  context: Context,
  lookups: Lookups,
  { locale, imageUrl }: { locale: string; imageUrl?: ImageUrl },
): Promise<FindRecord> {
  const writes = lookups.size ? await writeCount(context) : null;
  const records = new Map<WorkspaceTag, Map<string, ShownFields | null>>();
  for (const [tag, values] of lookups) {
    if (!tag.source) continue;
    const query = { source: tag.source, paths: fieldPathsOf(tag.template), locale };
    records.set(tag, await readThroughCache(context, writes, query, [...values]));
  }
  return (tag, node) => {
    const fields = records.get(tag)?.get(lookupValue(tag, node));
    const textOf = (value: string | StoredFile) => (typeof value === "string" ? value : imageUrl?.(value, PICTURE));
    return fields ? new Map(fields.map(([path, value]) => [path, textOf(value) ?? ""])) : undefined;
  };
}
