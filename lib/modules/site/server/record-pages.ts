import { type BlockDocument, blockSetNamed, type BlockSet, documentStatus } from "@/lib/modules/blocks/schema";
import { type Collection, type Field, formatValue, isPrivate, titleField } from "@/lib/modules/collections/schema";
import { loadCollections, type ReadRecord, readRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { collectionSlug, slugFromTitle } from "../schema";

/** A collection whose records can be pages, through its first blocks field that is not private. */
export interface Shelf {
  collection: Collection;
  field: Field;
  set: BlockSet;
  /** The first segment of its records' addresses. */
  slug: string;
}

export interface RecordPage {
  record: ReadRecord;
  document: BlockDocument;
  slug: string;
}

const RECORD_SLUG = /^([^/]+)\/(?:[^/]*-)?([\da-z]{22})$/;

export async function loadShelves(context: Context): Promise<Shelf[]> {
  return (await loadCollections(context)).flatMap((collection) => {
    const field = collection.fields.find((each) => each.type === "blocks" && !isPrivate(each));
    const slug = collectionSlug(collection.key);
    return field ? { collection, field, slug, set: blockSetNamed(field.block_set) } : [];
  });
}

/** The title is there for people, in the main language. The id finds the record, so renaming it breaks no link. */
function slugFor({ workspace }: Context, { collection, slug }: Shelf, { id, values }: ReadRecord): string {
  const field = titleField(collection);
  const words = field ? slugFromTitle(formatValue(field, values[field.key], workspace)) : "";
  return `${slug}/${[words, id.replace(/^rec_/, "")].filter(Boolean).join("-")}`;
}

/** With their private fields blank, whether or not they are published. */
export async function readRecordPages(context: Context, shelf: Shelf, ids: string[]): Promise<RecordPage[]> {
  const records = await readRecords(context, shelf.collection.key, ids, { privacy: "omit" });
  return records.flatMap((record) => {
    const document = record.values[shelf.field.key] as BlockDocument | null;
    return document ? { record, document, slug: slugFor(context, shelf, record) } : [];
  });
}

export async function findRecordPage(context: Context, slug: string): Promise<(RecordPage & { shelf: Shelf }) | null> {
  const [, first, id] = RECORD_SLUG.exec(slug) ?? [];
  for (const shelf of id ? await loadShelves(context) : []) {
    const [page] = shelf.slug === first ? await readRecordPages(context, shelf, [`rec_${id}`]) : [];
    if (page) return { ...page, shelf };
  }
  return null;
}

export function isPublic({ document }: RecordPage): boolean {
  return documentStatus(document) === "published";
}

export function publishedAt({ document, record }: RecordPage): string {
  return document.publish_at ?? record.created_at;
}
