import { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Collection, type Field, findField } from "@/lib/modules/collections/schema";
import { DATE_ORDERS, DECIMAL_MARKS } from "@/lib/modules/imports/schema";
import type { Context } from "@/lib/platform/context";
import type { Source as SourceRow } from "@/lib/platform/db";
import { authSchema, isMappable, paginationSchema } from "../schema";

const entrySchema = z.object({ field_id: z.string(), path: z.string() });
const nestedSchema = z.object({ collection_id: z.string(), id_path: z.string(), mapping: z.array(entrySchema) });

const definitionSchema = z.object({
  format: z.literal(1),
  auth: authSchema,
  items_path: z.string(),
  id_path: z.string(),
  pagination: paginationSchema,
  date_order: z.enum(DATE_ORDERS).nullable(),
  decimal_mark: z.enum(DECIMAL_MARKS).nullable(),
  /** By field id, so that a renamed field is still filled. */
  mapping: z.array(entrySchema.extend({ nested: nestedSchema.optional() })),
  /** Fields that were made without a type, which the first rows will give them. */
  untyped: z.array(z.string()),
});

export type Definition = z.output<typeof definitionSchema>;
export type Entry = Definition["mapping"][number];
export type BoundEntry = Entry & { field: Field };
export type StoredSource = Omit<SourceRow, "definition"> & { definition: Definition };

export const RUNNING = ["pending", "processing"];

export function unpackSource(row: SourceRow): StoredSource {
  return { ...row, definition: definitionSchema.parse(row.definition) };
}

export async function loadSource({ db }: Context, id: string): Promise<StoredSource> {
  return unpackSource(found(await db.source.findUnique({ where: { id } }), msg("sources.errors.not_found")));
}

/** Orders starting a sync with changing the source. */
export async function lockSource(context: Context, id: string): Promise<StoredSource> {
  await context.db.$executeRaw`SELECT FROM sources WHERE id = ${id} FOR NO KEY UPDATE`;
  return loadSource(context, id);
}

/** The entries with their fields, leaving out those whose field has since been removed. */
export function bindMapping(collection: Pick<Collection, "fields">, mapping: Entry[]): BoundEntry[] {
  return mapping.flatMap((entry) => {
    const field = findField(collection, entry.field_id);
    return field && isMappable(field) ? { ...entry, field } : [];
  });
}

export function nextSyncAt(minutes: number | null | undefined): Date | null {
  return minutes ? new Date(Date.now() + minutes * 60_000) : null;
}
