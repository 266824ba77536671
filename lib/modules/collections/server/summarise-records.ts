import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { exportQuerySchema } from "@/lib/core/paging";
import { flagSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, type Field, findField, isSummable, summariesSchema } from "../schema";
import { seesPlainly } from "./privacy/access";
import { conditionsFor, matchingAll } from "./query/conditions";
import { assertSettled, loadCollection, nameOf, type StoredCollection } from "./storage/collections";
import { inScope } from "./storage/records";

const { sql } = Prisma;

/** The sum of one record is its value, so a summary is only for those who see the field without asking. */
function chooseFields(context: Context, collection: StoredCollection, names?: string[]): Field[] {
  const isOpen = (field: Field): boolean => seesPlainly(context.actor, field, collection.privacy_settings);
  if (!names) return collection.fields.filter(isOpen);
  return [...new Set(names)].map((name) => {
    const field = findField(collection, name);
    const fields = collection.fields.map(({ key }) => key).join(", ");
    if (!field) throw invalidField("columns", msg("collections.value.unknown_field", { field: name, fields }));
    if (isOpen(field)) return field;
    throw new AppError("forbidden", msg("collections.errors.no_summary", { field: nameOf(context, field) }));
  });
}

/** Added as decimals, so that 0.1 and 0.2 make 0.3. */
function aggregates(field: Field): Prisma.Sql {
  const amount = isSummable(field) ? sql`("values" -> ${field.id})::numeric` : sql`NULL::numeric`;
  return sql`count("values" -> ${field.id})::text, sum(${amount})::text, avg(${amount})::text`;
}

function toNumber(text: string | null | undefined): number | null {
  return text != null && Number.isFinite(Number(text)) ? Number(text) : null;
}

export const summariseRecords = defineOperation({
  name: "records.summarise",
  summary:
    "Count, sum and average each field, or those in `columns`, over the records that a search and filters leave.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/summaries" },
  input: exportQuerySchema
    .pick({ search: true, filter: true, columns: true })
    .extend({ ...byCollectionSchema.shape, trashed: flagSchema.default(false) }),
  output: summariesSchema,
  async run(context, { key, trashed, columns, ...scope }) {
    const collection = await loadCollection(context, key);
    assertSettled(context, collection);
    const fields = chooseFields(context, collection, columns);
    const source = { collection, trashed };
    const conditions = await conditionsFor(context, source, scope);
    const matching = conditions.length
      ? sql`id = ANY(ARRAY(${matchingAll(source, conditions)}))`
      : inScope(collection, trashed);
    const [row] = await context.db.$queryRaw<{ figures: (string | null)[] }[]>`
      SELECT ARRAY[${Prisma.join([sql`count(*)::text`, ...fields.map(aggregates)])}] AS figures FROM records WHERE ${matching}`;
    const [total, ...figures] = row?.figures.map(toNumber) ?? [];
    const summaries = fields.map((field, index) => {
      const [count, sum = null, average = null] = figures.slice(index * 3);
      return [field.key, { count: count ?? 0, sum: isSummable(field) && !count ? 0 : sum, average }] as const;
    });
    return { count: total ?? 0, fields: Object.fromEntries(summaries) };
  },
});
