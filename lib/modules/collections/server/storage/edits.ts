import type { Context } from "@/lib/platform/context";
import { convertValue, type FieldValue, type RecordAction, type RecordVersion } from "../../schema";
import { type StoredCollection, unpackBlueprint } from "./collections";
import type { StoredValues } from "./keys";
import type { StoredRecord } from "./records";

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

type StoredVersion = Pick<RecordVersion, "version" | "action" | "changed" | "actor" | "created_at"> & {
  values: StoredValues;
};

/** Newest first, found by undoing each edit in turn. */
export async function versionsOf(
  context: Context,
  collection: StoredCollection,
  record: StoredRecord,
): Promise<StoredVersion[]> {
  const keysIn = (byId: object) => collection.fields.filter(({ id }) => id in byId).map(({ key }) => key);
  const versions: StoredVersion[] = [];
  let { values } = record;
  for (const { version, action, before, actor_name, created_at } of await fetchEdits(context, collection, [
    record.id,
  ])) {
    versions.push({
      version,
      action,
      values,
      changed: keysIn(before),
      actor: actor_name,
      created_at: created_at.toISOString(),
    });
    values = Object.fromEntries(
      Object.entries({ ...values, ...before }).filter(([, value]) => value !== null),
    ) as StoredValues;
  }
  const created_at = record.created_at.toISOString();
  return [
    ...versions,
    { version: 1, action: "created", values, changed: keysIn(values), actor: record.creator_name, created_at },
  ];
}
