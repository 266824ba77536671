import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { invalidFields } from "@/lib/core/validation";
import { emitEvents } from "@/lib/modules/webhooks/server";
import type { Context } from "@/lib/platform/context";
import { collectionPermissions } from "../../manifest";
import { findField } from "../../schema";
import { present, type ReadRecord } from "../privacy/present";
import { nameOf, type StoredCollection } from "../storage/collections";
import { fetchRecords, inChunks, type StoredRecord } from "../storage/records";
import { applyRows, type WriteOptions, type WriteResult, type WriteRow } from "./apply-rows";

/** A record in the trash is found only when asked for. */
export async function requireRecord(
  context: Context,
  collection: StoredCollection,
  id: string,
  orTrashed = false,
): Promise<StoredRecord> {
  const [record] = await fetchRecords(context, collection, [id]);
  return found(record?.deleted_at && !orTrashed ? null : record, msg("collections.errors.record_not_found"));
}

export async function presentOne(
  context: Context,
  collection: StoredCollection,
  id: string,
  orTrashed = false,
): Promise<ReadRecord> {
  const [record] = await present(context, collection, [await requireRecord(context, collection, id, orTrashed)]);
  const shown = found(record);
  // A role that may only write, such as a sign-up form's key, must not read by saving nothing.
  if (can(context.actor, collectionPermissions.read)) return shown;
  return { ...shown, title: "", values: {}, concealed: {}, labels: {} };
}

/** Saves one row, or refuses with each problem under `{prefix}.{field key}`. */
export async function applyRow(
  context: Context,
  collection: StoredCollection,
  row: WriteRow,
  { prefix = "values", ...options }: WriteOptions & { prefix?: string } = {},
): Promise<WriteResult & { id: string }> {
  const [result] = await applyRows(context, collection, [row], options);
  const { status, problems, id } = found(result);
  if (status !== "rejected") return { ...found(result), id: found(id) };
  const fields = Object.entries(problems).map(([key, messages]) => [`${prefix}.${key}`, messages]);
  const error = invalidFields(Object.fromEntries(fields), context.actor.locale);
  const denied = Object.values(problems)
    .flat()
    .find(({ key }) => key === "blocks.errors.not_publisher");
  throw denied ? new AppError("forbidden", denied, error.extra) : error;
}

/**
 * The log names the record and the fields, never a value: it cannot be rewritten, and a field may be
 * made private, or a person erased, later. The record's history has the values.
 */
export function auditRecords(
  context: Context,
  collection: StoredCollection,
  ids: string[],
  changed: string[] = [],
): void {
  const fields = changed.map((key) => nameOf(context, found(findField(collection, key))));
  const after = { ...(ids.length !== 1 && { count: ids.length }), ...(fields.length > 0 && { fields }) };
  const record_id = ids.length === 1 ? ids[0] : undefined;
  context.audit({ target_id: record_id ?? collection.id, record_id, label: nameOf(context, collection), after });
}

export async function emitRecordEvents(
  context: Context,
  collection: StoredCollection,
  event: "created" | "updated" | "deleted",
  ids: string[],
): Promise<void> {
  for (const chunk of inChunks(ids)) {
    await emitEvents(context, `record.${event}`, async () => {
      const records = await present(context, collection, await fetchRecords(context, collection, chunk), {
        privacy: "omit",
      });
      return records.map(({ related: _related, concealed, ...record }) => ({
        record_id: record.id,
        data: { collection: collection.key, ...record, private_fields: Object.keys(concealed) },
      }));
    });
  }
}
