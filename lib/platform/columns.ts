import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "./context";
import { Prisma } from "./db";
import { type Column, type ColumnFilter, delegateOf, type Model, type Row } from "./listing/declaration";
import { dayRange } from "./listing/values";

// What operations on an ordinary table have in common.

/** By column: the model that it points at, and the column there that names a row. */
export type Relations<M extends Model> = Partial<Record<Column<M>, NonNullable<ColumnFilter<M>["related"]>>>;

type AnyRelations = Record<string, { model: Model; label: string }>;

/** Adds the name of the row that each relation points at, in one query for each relation. */
export async function withLabels<R extends Row>(
  { db }: Context,
  rows: R[],
  relations: AnyRelations,
): Promise<(R & { labels: Record<string, string> })[]> {
  const labelled = rows.map((row) => ({ ...row, labels: {} as Record<string, string> }));
  for (const [column, { model, label }] of Object.entries(relations)) {
    const ids = [...new Set(rows.flatMap((row) => row[column] ?? []))];
    if (!ids.length) continue;
    const related = await delegateOf(db, model).findMany({
      where: { id: { in: ids } },
      select: { id: true, [label]: true },
    });
    const names = new Map(related.map((row) => [row.id, row[label]]));
    for (const row of labelled) {
      const name = names.get(row[column]);
      if (name) row.labels[column] = String(name);
    }
  }
  return labelled;
}

/** Refuses a new link to a row that is missing, in the trash or another workspace's, beside its field. */
export async function checkRelations(
  { db }: Context,
  relations: AnyRelations,
  input: Row,
  before?: Row,
): Promise<void> {
  for (const [column, { model }] of Object.entries(relations)) {
    const id = input[column];
    if (id == null || id === before?.[column]) continue;
    const related = delegateOf(db, model);
    const where = { id, ...(related.fields.deleted_at && { deleted_at: null }) };
    if (!(await related.count({ where }))) throw invalidField(column, msg("core.errors.not_found"));
  }
}

/** The unique index would refuse it too, but could not say which field is at fault. */
export async function checkUnique<M extends Model>(
  { db }: Context,
  model: M,
  columns: Column<M>[],
  input: Row,
  before?: Row,
): Promise<void> {
  for (const column of columns) {
    if (input[column] == null) continue;
    const where = { [column]: input[column], ...(before && { id: { not: before.id } }) };
    const [other] = await delegateOf(db, model).findMany({ where, take: 1 });
    if (!other) continue;
    throw invalidField(
      column,
      msg(other.deleted_at ? "architect.fields.in_trash" : "core.errors.duplicate"),
      "conflict",
    );
  }
}

/** For a JSON column that may be empty, which Prisma will not clear with a plain null. */
export function nullableJson(value: unknown): Prisma.InputJsonValue | typeof Prisma.DbNull | undefined {
  return value === null ? Prisma.DbNull : (value as Prisma.InputJsonValue | undefined);
}

type Days = { gte?: Date; lt?: Date };

/** Filters a date column, whose days are the same in every time zone. */
export function dayFilter<K extends string>(column: K): { options(): []; where(value: string): Record<K, Days> } {
  return {
    options: () => [],
    where(value) {
      const days = dayRange(value, "UTC");
      if (days) return { [column]: days } as Record<K, Days>;
      throw invalidField(`filter.${column}`, msg("views.errors.bad_value", { key: column, value, type: "DateTime" }));
    },
  };
}
