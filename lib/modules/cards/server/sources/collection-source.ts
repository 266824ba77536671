import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { Field } from "@/lib/modules/collections/schema";
import { findCollection, readRecords, selectRecordIds, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { COLLECTION_SOURCE, type SourceField } from "../../shared/source";
import type { CardSource } from "./card-source";
import { printedValue, toSourceField } from "./field-values";

async function relatedFields(context: Context, relation: Field): Promise<Field[]> {
  const related = relation.type === "relation" && relation.collection;
  return (related && (await findCollection(context, related))?.fields) || [];
}

async function fieldsOf(context: Context, collection: StoredCollection): Promise<SourceField[]> {
  const own = collection.fields.map((field) => toSourceField(context.actor, field, collection.privacy_settings));
  const reached: SourceField[] = [];
  for (const relation of collection.fields) {
    const via = toSourceField(context.actor, relation, collection.privacy_settings);
    for (const field of await relatedFields(context, relation)) {
      const { id, key, label, type, privacy } = toSourceField(context.actor, field, collection.privacy_settings);
      const strictest = via.privacy === "hidden" ? via.privacy : (privacy ?? via.privacy);
      reached.push({
        id: `${via.id}.${id}`,
        key: `${via.key}.${key}`,
        label: `${via.label} › ${label}`,
        type,
        privacy: strictest,
      });
    }
  }
  return [...own, ...reached];
}

/** A collection's records, and the fields of those that they point at. */
export function collectionSource(collection: StoredCollection): CardSource {
  return {
    key: COLLECTION_SOURCE,
    label: "collections.label",
    permission: collectionPermissions.read,
    issuesCards: true,
    fields: (context) => fieldsOf(context, collection),
    select: (context, selection) => selectRecordIds(context, collection.id, selection),
    pathOf: (id) => `/collections/${encodeURIComponent(collection.key)}/${id}`,

    async read(context, ids, fieldIds, reveal) {
      const privacy = reveal ? "print" : "masked";
      const wanted = (field: Field): boolean => fieldIds.some((id) => id.split(".")[0] === field.id);
      const fields = collection.fields.filter(wanted);
      const records = await readRecords(context, collection.id, ids, { privacy, fields: fields.map(({ id }) => id) });
      const rows = records.map((record) => ({
        id: record.id,
        label: record.title,
        record,
        values: Object.fromEntries(fields.map((field) => [field.id, printedValue(context.actor, field, record)])),
      }));

      // Read apart, so that only the related fields that are printed are revealed and logged.
      for (const relation of fields) {
        const far = (await relatedFields(context, relation)).filter(({ id }) =>
          fieldIds.includes(`${relation.id}.${id}`),
        );
        if (!far.length || !relation.collection) continue;
        const targetOf = ({ record }: (typeof rows)[number]): string => String(record.values[relation.key]);
        const options = { privacy, fields: far.map(({ id }) => id) } as const;
        const targets = await readRecords(context, relation.collection, [...new Set(rows.map(targetOf))], options);
        const byId = new Map(targets.map((target) => [target.id, target]));
        for (const row of rows) {
          const target = byId.get(targetOf(row));
          if (!target) continue;
          for (const field of far)
            row.values[`${relation.id}.${field.id}`] = printedValue(context.actor, field, target);
        }
      }
      return rows.map(({ id, label, values }) => ({ id, label, values }));
    },
  };
}
