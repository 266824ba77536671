import { invalidField } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { BLANK } from "@/lib/core/paging";
import { can, type Permission } from "@/lib/core/permissions";
import { authorise, type Context } from "./context";
import { Prisma } from "./db";
import {
  type Column,
  type ColumnFilter,
  type CustomFilter,
  delegateOf,
  type Model,
  type Row,
  type Where,
} from "./listing/declaration";
import { dayRange } from "./listing/values";

// What operations on an ordinary table have in common.

const MOST_LINKS_OFFERED = 5000;

/** What a column points at, when that is not a row of an ordinary table: a member, or a collection's record. */
export interface Link {
  /** Without it, someone neither sees the names nor makes a link. */
  permission: Permission;
  /** By id, for those that exist. */
  names(context: Context, ids: string[]): Promise<Map<string, string>>;
}

/** By column: a link, or the model that it points at and the column there that names a row. */
export type Relations<M extends Model> = Partial<Record<Column<M>, NonNullable<ColumnFilter<M>["related"]> | Link>>;

type Target = { model: Model; label: string } | Link;
type AnyRelations = Record<string, Target>;

async function namesOf(context: Context, target: Target, ids: unknown[]): Promise<ReadonlyMap<unknown, unknown>> {
  if ("names" in target)
    return can(context.actor, target.permission) ? target.names(context, ids.map(String)) : new Map();
  const { model, label } = target;
  const select = { id: true, [label]: true };
  const related = await delegateOf(context.db, model).findMany({ where: { id: { in: ids } }, select });
  return new Map(related.map((row) => [row.id, row[label]]));
}

/** Adds the name of the row that each relation points at, in one query for each relation. */
export async function withLabels<R extends Row>(
  context: Context,
  rows: R[],
  relations: AnyRelations,
): Promise<(R & { labels: Record<string, string> })[]> {
  const labelled = rows.map((row) => ({ ...row, labels: {} as Record<string, string> }));
  for (const [column, target] of Object.entries(relations)) {
    const ids = [...new Set(rows.flatMap((row) => row[column] ?? []))];
    if (!ids.length) continue;
    const names = await namesOf(context, target, ids);
    for (const row of labelled) {
      const name = names.get(row[column]);
      if (name) row.labels[column] = String(name);
    }
  }
  return labelled;
}

async function canBeLinked(context: Context, target: Target, id: unknown): Promise<boolean> {
  if ("names" in target) {
    authorise(context.actor, target.permission);
    return (await target.names(context, [String(id)])).size > 0;
  }
  const related = delegateOf(context.db, target.model);
  return (await related.count({ where: { id, ...(related.fields.deleted_at && { deleted_at: null }) } })) > 0;
}

/** Refuses a new link to a row that is missing, in the trash or another workspace's, beside its field. */
export async function checkRelations(
  context: Context,
  relations: AnyRelations,
  input: Row,
  before?: Row,
): Promise<void> {
  for (const [column, target] of Object.entries(relations)) {
    const id = input[column];
    if (id == null || id === before?.[column]) continue;
    if (!(await canBeLinked(context, target, id))) throw invalidField(column, msg("core.errors.not_found"));
  }
}

/** Filters by a link's column. It offers those that most rows point at. */
export function linkFilter<M extends Model>(model: M, column: Column<M>, link: Link): CustomFilter<M> {
  return {
    where: (value) => ({ [column]: value === BLANK ? null : value }) as Where<M>,
    async options(context) {
      const groups = await delegateOf(context.db, model).groupBy({
        by: [column],
        where: { [column]: { not: null } },
        orderBy: { _count: { [column]: "desc" } },
        take: MOST_LINKS_OFFERED,
      });
      const ids = groups.map((group) => group[column]);
      const names = await namesOf(context, link, ids);
      return [
        { value: BLANK, label: translate(msg("views.filter.blank"), context.actor.locale) },
        ...ids.flatMap((id) => (names.has(id) ? { value: String(id), label: String(names.get(id)) } : [])),
      ];
    },
  };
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
