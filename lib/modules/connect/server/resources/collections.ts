import { found } from "@/lib/core/errors";
import { type Collection, isSynced } from "@/lib/modules/collections/schema";
import {
  createRecord,
  deleteRecord,
  listRecords,
  loadCollections,
  readRecords,
  updateRecord,
} from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { blueprintField } from "./blueprint-field";
import { builtInField } from "./built-in-field";
import type { Resource, Row } from "./resource";

const TIMES = ["created_at", "updated_at"] as const;

/** Masked for everyone, since a field's own rules may reveal it to whoever made the record or may read records. */
async function maskedRows(context: Context, key: string, ids: string[]): Promise<Row[]> {
  const records = await readRecords(context, key, ids, { privacy: "masked" });
  return records.map(({ id, created_at, updated_at, values }) => ({ created_at, updated_at, ...values, id }));
}

function collectionResource(context: Context, collection: Collection): Resource {
  const { id, key, name, icon, fields } = collection;
  const isFree = (wanted: string): boolean => !fields.some((field) => field.key === wanted);
  // A field of the same name would take the sort over.
  const sort = `-${["created_at", "id", "updated_at"].find(isFree) ?? ""}`;
  return {
    id,
    slug: key,
    label: name,
    icon,
    records: true,
    fields: [
      ...fields.map((field) => ({ ...blueprintField(field), ...(isSynced(collection, field) && { writable: false }) })),
      ...TIMES.filter(isFree).map((time) => builtInField(context, time, "datetime", { filterable: true })),
    ],
    read: {
      permission: listRecords.permission,
      narrowsSearch: true,
      async list(inner, query) {
        const { data, meta } = await listRecords.within(inner, { ...query, key, sort });
        const ids = data.map((record) => record.id);
        return { data: await maskedRows(inner, key, ids), meta };
      },
      get: async (inner, recordId) => found((await maskedRows(inner, key, [recordId]))[0]),
    },
    write: {
      permission: createRecord.permission,
      create: (inner, values) => createRecord.within(inner, { key, values }),
      update: (inner, recordId, values) => updateRecord.within(inner, { key, id: recordId, values }),
    },
    delete: {
      permission: deleteRecord.permission,
      run: (inner, recordId) => deleteRecord.within(inner, { key, id: recordId }),
    },
  };
}

/** Members' custom fields are kept in a hidden collection, which this list leaves out. */
export async function collectionResources(context: Context): Promise<Resource[]> {
  return (await loadCollections(context)).map((collection) => collectionResource(context, collection));
}
