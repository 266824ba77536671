import type { Actor } from "@/lib/core/actor";
import {
  type FilterOption,
  type ListQuery,
  type ListScope,
  type OptionsQuery,
  type Page,
  pageWindow,
  type Selection,
  toPage,
  toUncountedPage,
} from "@/lib/core/paging";
import { type Context, inWorkspace } from "../context";
import { scopeCondition } from "./conditions";
import { delegateOf, type ListDeclaration, type Model, type OrderBy, type Where } from "./declaration";
import { listOptions } from "./options";
import { cursorPage, resolveOrder, type Window } from "./order";
import { fromText } from "./values";

const BATCH_SIZE = 1000;

/** Passed to `findMany`, beside the caller's own `include` or `select`. */
export interface FindWindow<M extends Model> {
  where: Where<M>;
  orderBy: OrderBy<M>[];
  skip: number;
  take: number;
}

/** In each method, `base` is the view's own scope, such as one campaign's codes. */
export interface List<M extends Model> {
  page<T>(
    context: Context,
    query: ListQuery,
    find: (window: FindWindow<M>) => Promise<T[]>,
    base?: Where<M>,
  ): Promise<Page<T>>;
  options(context: Context, query: OptionsQuery, base?: Where<M>): Promise<FilterOption[]>;
  where(context: Context, scope: ListScope, base?: Where<M>): Promise<Where<M>>;
  /** The rows that a bulk action applies to. */
  selected(context: Context, selection: Selection, base?: Where<M>): Promise<Where<M>>;
  /** Every matching row in order, a transaction for each batch: the body of an export. */
  batches<T>(
    actor: Actor,
    scope: ListScope,
    find: (window: FindWindow<M>, context: Context) => Promise<T[]>,
    base?: Where<M>,
  ): AsyncGenerator<T[]>;
}

/** One declaration gives a table's search, sort, filters, paging, selections and filter options. */
export function defineList<M extends Model>(declaration: ListDeclaration<M>): List<M> {
  const list = declaration as unknown as ListDeclaration<Model>;
  const { model } = list;

  const where: List<M>["where"] = async (context, scope, base) =>
    (await scopeCondition(context, list, scope, base)) as Where<M>;

  const page: List<M>["page"] = async (context, query, findTyped, base) => {
    const find = (window: Window) => findTyped(window as FindWindow<M>);
    const order = resolveOrder(list, query.sort);
    const matching = await where(context, query, base);
    if (query.cursor || query.paging === "cursor") {
      return cursorPage(context.db, model, { ...query, where: matching, order }, find);
    }
    const window = { where: matching, orderBy: order.orderBy(), ...pageWindow(query) };
    if (query.paging === "simple") return toUncountedPage(await find({ ...window, take: window.take + 1 }), query);
    const rows = await find(window);
    return toPage(rows, await delegateOf(context.db, model).count({ where: matching }), query);
  };

  return {
    where,
    page,
    options: (context, query, base) => listOptions(context, list, query, base),

    async selected(context, selection, base = {}) {
      const type = delegateOf(context.db, model).fields.id?.typeName ?? "String";
      const ids = (texts: string[]): unknown[] => texts.flatMap((text) => fromText(type, text) ?? []);
      const terms =
        "ids" in selection
          ? [base, { id: { in: ids(selection.ids) } }]
          : [await where(context, selection.matching, base), { id: { notIn: ids(selection.except) } }];
      return { AND: terms } as Where<M>;
    },

    async *batches(actor, scope, find, base) {
      let cursor: string | undefined;
      do {
        const query: ListQuery = { ...scope, page: 1, per_page: BATCH_SIZE, paging: "cursor", cursor };
        const { data, meta } = await inWorkspace(actor, (context) =>
          page(context, query, (window) => find(window, context), base),
        );
        if (data.length) yield data;
        cursor = meta.next_cursor ?? undefined;
      } while (cursor);
    },
  };
}
