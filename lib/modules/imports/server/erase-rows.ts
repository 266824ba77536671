import { localise } from "@/lib/core/localised";
import { type Field, isPrivate, titleField } from "@/lib/modules/collections/schema";
import { identifyingValues, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { namesOwnId } from "./plan/infer-type";
import { planSchema } from "./plan/plan";

/** A value this long is looked for in every cell, since a row may have been rejected for its cells being shifted. */
const TELLING_LENGTH = 5;

/** Without case, punctuation or leading zeros, which a rejected row may well have wrong. */
function plain(text: string): Prisma.Sql {
  return Prisma.sql`ltrim(regexp_replace(lower(normalize(${Prisma.raw(text)})), '[[:space:][:punct:]]', '', 'g'), '0')`;
}

/** Unlike a class or a department, which the other rejected rows may share. */
function namesAPerson(field: Field, collection: StoredCollection): boolean {
  if (field.unique || isPrivate(field) || ["email", "phone"].includes(field.type)) return true;
  return field === titleField(collection) || [field.key, localise(field.label, "en")].some(namesOwnId);
}

/**
 * Removes what the collection's reports hold about people who are being erased, and that is tied to no record of
 * theirs: a rejected row, or the name of a photo that nobody took, with a value that only they had.
 */
export async function eraseRejectedRows(context: Context, collection: StoredCollection, ids: string[]): Promise<void> {
  const { db } = context;
  const imports = await db.import.findMany({
    where: { collection_id: collection.id, issues: { some: { kind: { in: ["error", "unused_photo"] } } } },
    select: { id: true, plan: true },
  });
  const values = imports.length ? await identifyingValues(context, collection, ids) : [];
  if (!values.length) return;

  for (const { id, plan } of imports) {
    const { columns, match_field_id } = planSchema.parse(plan);
    const naming = values.filter(({ field }) => field.id === match_field_id || namesAPerson(field, collection));
    const sought = naming.flatMap(({ field, text }): { place: number | null; text: string }[] => [
      ...(text.length >= TELLING_LENGTH ? [{ place: null, text }] : []),
      ...columns.filter(({ field_id }) => field_id === field.id).map(({ index }) => ({ place: index + 1, text })),
    ]);
    await db.$executeRaw`
      WITH sought AS (
        SELECT place, ${plain("text")} AS text
        FROM jsonb_to_recordset(${JSON.stringify(sought)}::jsonb) AS given (place bigint, text text)
        WHERE ${plain("text")} <> ''
      ), theirs AS (
        SELECT row FROM import_issues, LATERAL (
          SELECT * FROM jsonb_array_elements_text(cells) WITH ORDINALITY
          UNION ALL SELECT value, 0 FROM jsonb_each_text(message -> 'values')
        ) cell (text, place)
        WHERE import_id = ${id} AND kind = 'error' AND EXISTS (
          SELECT FROM sought WHERE sought.text = ${plain("cell.text")} AND coalesce(sought.place, cell.place) = cell.place)
      )
      DELETE FROM import_issues WHERE import_id = ${id} AND (
        row IN (SELECT row FROM theirs)
        OR kind = 'unused_photo' AND ${plain("regexp_replace(message #>> '{values,name}', '^.*/|[.][^.]*$', '', 'g')")} IN (SELECT text FROM sought))`;
  }
}
