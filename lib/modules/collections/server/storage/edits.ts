import type { Context } from "@/lib/platform/context";
import { convertValue, type FieldValue, type RecordAction } from "../../schema";
import { type StoredCollection, unpackBlueprint } from "./collections";

export interface StoredEdit {
  record_id: string;
  version: number;
  action: RecordAction;
  /** By field id, converted to the fields as they are now. */
  before: Record<string, FieldValue | null>;
  actor_name: string;
  source_id: string | null;
  created_at: Date;
}

/** The history of these records, newest first. */
export async function fetchEdits(
  { db, workspace }: Context,
  collection: StoredCollection,
  ids: string[],
): Promise<StoredEdit[]> {
  const rows = await db.$queryRaw<(StoredEdit & { revision: number })[]>`
    SELECT record_id, version, action, before, revision, actor_name, source_id, created_at FROM record_edits
    WHERE record_id = ANY(${ids}::text[]) ORDER BY version DESC`;
  const numbers = [...new Set(rows.map((row) => row.revision))];
  const revisions = await db.collectionRevision.findMany({
    where: { collection_id: collection.id, number: { in: numbers } },
  });
  const fieldsAt = new Map(revisions.map(({ number, blueprint }) => [number, unpackBlueprint(blueprint).fields]));

  return rows.map(({ revision, before, ...edit }) => {
    const converted: StoredEdit["before"] = {};
    for (const field of collection.fields) {
      const [value, then] = [before[field.id], fieldsAt.get(revision)?.find(({ id }) => id === field.id)];
      if (value === undefined || !then) continue;
      converted[field.id] = value === null ? null : convertValue(value, then, field, workspace).value;
    }
    return { ...edit, before: converted };
  });
}
