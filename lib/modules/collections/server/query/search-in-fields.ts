import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { escapeLike, Prisma } from "@/lib/platform/db";
import { type Field, fieldTypes, findField } from "../../schema";
import { assertMayProbe } from "../privacy/access";
import { assertSettled } from "../storage/collections";
import { indexName } from "../storage/keys";
import { type Condition, containing, everyRecord } from "./conditions";
import type { Source } from "./paths";

const { sql } = Prisma;

/**
 * A search whose result says nothing about the other fields. The trigram index holds them all in one text, so this
 * reads the collection instead: keys ignore accents but are cut short, and stored values are whole.
 */
export function searchInFields(context: Context, source: Source, names: string[], text: string): Condition {
  const { collection, trashed } = source;
  assertSettled(context, collection);
  const fields = names.map((name): Field => {
    const field = findField(collection, name);
    if (!field) {
      const known = collection.fields.map(({ key }) => key).join(", ");
      throw invalidField("search_in", msg("collections.value.unknown_field", { field: name, fields: known }));
    }
    assertMayProbe(context.actor, collection, field);
    return field;
  });
  const searchable = fields.filter(({ type }) => fieldTypes[type].searchable);
  const ids = searchable.map(({ id }) => id);
  const keyed = searchable.filter(({ type }) => fieldTypes[type].comparison === "text");
  const indexes = keyed.map((field) => indexName(field, trashed));
  const words = [...new Set(text.split(/\s+/))].map(
    (word) => sql`(
      id IN (SELECT record_id FROM record_values WHERE field_id = ANY(${indexes}::text[]) AND key LIKE ${containing(word)})
      OR EXISTS (SELECT FROM unnest(${ids}::text[]) field WHERE records."values" ->> field ILIKE ${`%${escapeLike(word)}%`}))`,
  );
  return { set: sql`${everyRecord(source)} AND ${Prisma.join(words, " AND ")}` };
}
