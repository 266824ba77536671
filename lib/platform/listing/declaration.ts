import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "../context";
import type { Db, Prisma } from "../db";

export type Model = Uncapitalize<Prisma.ModelName>;
export type Direction = "asc" | "desc";

type FindArgs<M extends Model> = Prisma.TypeMap["model"][Capitalize<M>]["operations"]["findMany"]["args"];
type Scalars<M extends Model> = Prisma.TypeMap["model"][Capitalize<M>]["payload"]["scalars"];

export type Where<M extends Model> = NonNullable<FindArgs<M>["where"]>;
export type OrderBy<M extends Model> = Exclude<NonNullable<FindArgs<M>["orderBy"]>, unknown[]>;
export type Column<M extends Model> = keyof Scalars<M> & string;
type RequiredColumn<M extends Model> = { [K in Column<M>]: null extends Scalars<M>[K] ? never : K }[Column<M>];

export interface Choice {
  value: string;
  label: string;
}

interface FilterRules {
  /** Who may use it: anyone who may read the list, unless one of these is given. */
  roles?: string[];
  permission?: Permission;
  /** The most options to offer; 100 unless given. */
  max?: number;
}

/** Its options are the values that the column holds. A date and time is offered by day. */
export interface ColumnFilter<M extends Model> extends FilterRules {
  column: Column<M>;
  /** Words for a stored value. Booleans, dates and enums are readable without it. */
  label?(value: string, context: Context): string | undefined;
  /** Offers "empty" too, for a column that may be null. */
  blank?: boolean;
  /** For a foreign key: the related row's column that names it. */
  related?: { [R in Model]: { model: R; label: Column<R> } }[Model];
}

/** Any other condition, such as a computed status or one through a relation, with its own source of options. */
export interface CustomFilter<M extends Model> extends FilterRules {
  where(value: string, context: Context): Where<M> | Promise<Where<M>>;
  /** `text` is what was typed in the filter's search box, for a source too long to return whole. */
  options(context: Context, text: string): Choice[] | Promise<Choice[]>;
}

export type Filter<M extends Model> = ColumnFilter<M> | CustomFilter<M>;

/** A column, or any other order. Only a column lets a cursor hold its place while rows come and go. */
export type Sort<M extends Model> = RequiredColumn<M> | ((direction: Direction) => OrderBy<M>);

export interface ListDeclaration<M extends Model> {
  model: M;
  /** Text columns, each word being looked for in any of them; or a condition for the whole text. */
  search?: Column<M>[] | ((text: string, context: Context) => Where<M> | Promise<Where<M>>);
  sorts?: Record<string, Sort<M>>;
  /** A key of `sorts`, perhaps after `-`. Oldest first unless given. */
  defaultSort?: string;
  filters?: Record<string, Filter<M>>;
  /** Filters that the workspace defines, such as its custom fields. */
  moreFilters?(context: Context): Promise<Record<string, Filter<M>>>;
  /** False for rows that are written outside a workspace's transaction, which the options cache cannot see. */
  cache?: boolean;
}

export type Row = Record<string, unknown>;

/** Prisma's delegates share no type, so the declaration is checked against the model and the engine is not. */
interface Delegate {
  fields: Record<string, { typeName: string } | undefined>;
  count(args: object): Promise<number>;
  findMany(args: object): Promise<Row[]>;
  groupBy(args: object): Promise<(Row & { _count: { _all: number } })[]>;
}

export function delegateOf(db: Db, model: Model): Delegate {
  return db[model] as unknown as Delegate;
}

/** Sorts by a column that may be empty, with the empty ones at the end either way. */
export function nullsLast<K extends string>(
  column: K,
): (sort: Direction) => Record<K, { sort: Direction; nulls: "last" }> {
  return (sort) => ({ [column]: { sort, nulls: "last" } }) as Record<K, { sort: Direction; nulls: "last" }>;
}

/** A filter's `label`, from the catalogue. */
export function messageLabels(
  keys: Record<string, MessageKey>,
): (value: string, context: Context) => string | undefined {
  return (value, { actor }) => {
    const key = Object.hasOwn(keys, value) ? keys[value] : undefined;
    return key && translate(msg(key), actor.locale);
  };
}
