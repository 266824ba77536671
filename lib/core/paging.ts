import { z } from "zod";
import { idSchema } from "./schemas";
import { tableFormatSchema } from "./table-format";

export const MAX_PER_PAGE = 100;
export const MAX_OPTIONS = 500;
export const PAGING_MODES = ["numbered", "simple", "cursor"] as const;
/** The filter value that stands for "has no value". */
export const BLANK = "__blank__";

const filterValue = z.union([z.string(), z.number(), z.boolean()]).transform(String);

/** What narrows a list. Values of one filter are alternatives; separate filters must all hold. */
export const listScopeSchema = z.object({
  search: z.string().trim().max(200).optional(),
  filter: z
    .record(z.string(), z.union([filterValue.transform((value) => [value]), z.array(filterValue).max(500)]))
    .default({}),
  /** A column key, descending when it starts with `-`. */
  sort: z.string().max(100).optional(),
});

export const listQuerySchema = listScopeSchema.extend({
  page: z.coerce.number<number | string>().int().min(1).max(1_000_000).default(1),
  per_page: z.coerce.number<number | string>().int().min(1).max(MAX_PER_PAGE).default(25),
  /** `simple` and `cursor` skip the count, which is the slow part of a long list. */
  paging: z.enum(PAGING_MODES).optional(),
  /** A `next_cursor` or `previous_cursor` from the same query. */
  cursor: z.string().max(2000).optional(),
});

/** The input of `GET …/options/{field}`. */
export const optionsQuerySchema = listScopeSchema.extend({
  field: z.string().min(1).max(100),
  /** Searches the options themselves, where `search` narrows the rows that they come from. */
  q: z.string().trim().max(200).optional(),
  limit: z.coerce.number<number | string>().int().min(1).max(MAX_OPTIONS).optional(),
});

const textList = z.union([z.string().transform((text) => [text]), z.array(z.string()).max(500)]);

/** The input of `GET …/export`. */
export const exportQuerySchema = listScopeSchema.extend({
  format: tableFormatSchema,
  /** Column keys, in order; all of them unless given. */
  columns: textList.optional(),
  /** Only these rows. */
  ids: textList.optional(),
  /** Not these rows. */
  except: textList.optional(),
});

/** The rows that a bulk action applies to: those ticked, or all that match except those unticked. */
export const selectionSchema = z.union([
  z.object({ ids: z.array(idSchema).min(1).max(50_000) }),
  z.object({ matching: listScopeSchema, except: z.array(idSchema).max(50_000).default([]) }),
]);

export const pageMetaSchema = z.object({
  current_page: z.number(),
  /** Null, like `total`, only when the query asked for paging that does not count. */
  last_page: z.number().nullable(),
  per_page: z.number(),
  total: z.number().nullable(),
  has_more: z.boolean().optional(),
  next_cursor: z.string().nullable().optional(),
  previous_cursor: z.string().nullable().optional(),
});

export const filterOptionSchema = z.object({ value: z.string(), label: z.string(), count: z.number() });

export type ListScope = z.output<typeof listScopeSchema>;
export type ListQuery = z.output<typeof listQuerySchema>;
export type OptionsQuery = z.output<typeof optionsQuerySchema>;
export type ExportQuery = z.output<typeof exportQuerySchema>;
export type PagingMode = (typeof PAGING_MODES)[number];
export type Selection = z.output<typeof selectionSchema>;
export type PageMeta = z.output<typeof pageMetaSchema>;
export type FilterOption = z.output<typeof filterOptionSchema>;

export interface Page<T> {
  data: T[];
  meta: PageMeta;
}

/** An output that already is REST's `{data, meta}` envelope. */
export function pageSchema<T extends z.ZodType>(item: T) {
  return z.object({ data: z.array(item), meta: pageMetaSchema });
}

export function isPageSchema(schema: z.ZodType): boolean {
  return schema instanceof z.ZodObject && "data" in schema.shape && "meta" in schema.shape;
}

type Paging = Pick<ListQuery, "page" | "per_page">;

export function pageWindow({ page, per_page }: Paging): { skip: number; take: number } {
  return { skip: (page - 1) * per_page, take: per_page };
}

export function toPage<T>(data: T[], total: number, { page, per_page }: Paging): Page<T> {
  return { data, meta: { current_page: page, last_page: Math.max(1, Math.ceil(total / per_page)), per_page, total } };
}

/** A page that was not counted. Pass one row more than `per_page`, to show that another page follows. */
export function toUncountedPage<T>(rows: T[], { page, per_page }: Paging): Page<T> {
  const meta = { current_page: page, last_page: null, per_page, total: null, has_more: rows.length > per_page };
  return { data: rows.slice(0, per_page), meta };
}

/** The query string that REST reads back as this scope. */
export function scopeParams({ search, sort, filter = {} }: Partial<ListScope>): URLSearchParams {
  const params = new URLSearchParams();
  if (search) params.set("search", search);
  if (sort) params.set("sort", sort);
  for (const [key, values] of Object.entries(filter)) {
    for (const value of values) params.append(`filter[${key}]`, value);
  }
  return params;
}
