import { authorise, type Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { collectionPermissions } from "../manifest";
import type { Field } from "../schema";
import { findIds } from "./query/find-ids";
import { orderFor } from "./query/order";
import { loadCollection } from "./storage/collections";
import { inScope } from "./storage/records";

export interface Published {
  ids: string[];
  /** When the next scheduled record will join them. */
  next_at: Date | null;
}

/** The records that are published, at this moment, through one of the collection's blocks fields. */
export async function findPublished(context: Context, key: string, field: Field, sort: string): Promise<Published> {
  authorise(context.actor, collectionPermissions.read);
  const collection = await loadCollection(context, key);
  const now = new Date().toISOString();
  const marked = Prisma.sql`FROM records WHERE ${inScope(collection)} AND "values" -> ${field.id} ->> 'published' = 'true'`;
  // Instants are stored in one form, so they compare as text.
  const from = Prisma.sql`coalesce("values" -> ${field.id} ->> 'publish_at', '') COLLATE "C"`;
  // Nothing can be sorted by a field while the records are being converted.
  const order = await orderFor(context, collection, collection.conversion ? "-created_at" : sort);
  const conditions = [{ set: Prisma.sql`SELECT id ${marked} AND ${from} <= ${now}` }];
  const { ids } = await findIds(context, { collection, conditions, order }, { skip: 0, take: null });
  const [next] = await context.db.$queryRaw<
    { at: string | null }[]
  >`SELECT min(${from}) AS at ${marked} AND ${from} > ${now}`;
  return { ids, next_at: next?.at ? new Date(next.at) : null };
}
