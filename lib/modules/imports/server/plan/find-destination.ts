import { keyFromLabel, keySchema } from "@/lib/modules/collections/schema";
import { findCollection, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { type PlanColumn, planSchema } from "./plan";

const IMPORTS_REMEMBERED = 10;

export interface Destination {
  key: string;
  /** Null when the import will create it. */
  collection: StoredCollection | null;
  /** How the columns of its recent imports were mapped, newest first. */
  earlier: PlanColumn[];
  /** The id of the field that the last of them matched on. */
  matchedOn?: string | null;
}

/** A name such as "Staff list" stands for the key `staff_list`. */
export async function findDestination(context: Context, name: string): Promise<Destination> {
  const key = keySchema.safeParse(name).success ? name : keyFromLabel(name);
  const collection = (await findCollection(context, key)) ?? (await findCollection(context, key.toLowerCase()));
  if (!collection) return { key, collection, earlier: [] };
  const recent = await context.db.import.findMany({
    where: { collection_id: collection.id, undo_status: null },
    orderBy: { created_at: "desc" },
    take: IMPORTS_REMEMBERED,
    select: { plan: true },
  });
  const plans = recent.map(({ plan }) => planSchema.parse(plan));
  return {
    key: collection.key,
    collection,
    earlier: plans.flatMap(({ columns }) => columns),
    matchedOn: plans[0]?.match_field_id,
  };
}
