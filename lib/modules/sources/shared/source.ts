import { z } from "zod";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { type Field, FIELD_TYPES, keySchema, MAX_FIELDS } from "@/lib/modules/collections/schema";
import { DATE_ORDERS, DECIMAL_MARKS } from "@/lib/modules/imports/schema";
import { MAX_SYNC_MINUTES, MIN_SYNC_MINUTES } from "./limits";
import { syncSummarySchema } from "./sync";

/** Answered from invented data inside Tungsten, on a domain that is reserved never to exist. */
export const SAMPLE_URL = "https://sample.invalid/subscriptions";

export const AUTH_TYPES = ["none", "bearer", "header", "basic", "query"] as const;
export const PAGINATION_TYPES = ["none", "page", "offset", "cursor", "next_url", "link_header"] as const;

const pathSchema = z.string().trim().min(1).max(300);
const optionalPathSchema = z.string().trim().max(300).optional();
const parameterSchema = z.string().trim().min(1).max(100);
const nameSchema = z.string().trim().min(1).max(200);

const headerTextSchema = z
  .string()
  .trim()
  .max(8000)
  .refine((text) => /^[ -~]*$/.test(text), problem("sources.errors.header_text"));
const headerNameSchema = parameterSchema.refine(
  (name) =>
    /^[\w.-]+$/.test(name) &&
    !/^(host|connection|upgrade|keep-alive|expect|content-length|transfer-encoding)$/i.test(name),
  problem("sources.errors.header_name"),
);

/** A secret that is left out stays as it is stored. */
export const authInputSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("none") }),
  z.object({ type: z.literal("bearer"), token: headerTextSchema.optional() }),
  z.object({ type: z.literal("header"), name: headerNameSchema, value: headerTextSchema.optional() }),
  z.object({
    type: z.literal("basic"),
    username: z.string().max(500).optional(),
    password: z.string().max(2000).optional(),
  }),
  z.object({ type: z.literal("query"), name: parameterSchema, value: z.string().trim().max(2000).optional() }),
]);

export const authSchema = z.object({ type: z.enum(AUTH_TYPES), name: z.string().optional() });

const ending = {
  /** Where the reply says how many rows there are in all. */
  total_path: optionalPathSchema,
  /** Where it says whether more follow. */
  more_path: optionalPathSchema,
};

export const paginationSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("none") }),
  z.object({
    type: z.literal("page"),
    param: parameterSchema.default("page"),
    start: z.int().min(0).max(1).default(1),
    ...ending,
  }),
  z.object({ type: z.literal("offset"), param: parameterSchema.default("offset"), ...ending }),
  /** Without a path, the cursor is the id of the page's last row. */
  z.object({
    type: z.literal("cursor"),
    param: parameterSchema.default("cursor"),
    path: optionalPathSchema,
    ...ending,
  }),
  z.object({ type: z.literal("next_url"), path: pathSchema, ...ending }),
  z.object({ type: z.literal("link_header"), ...ending }),
]);

/** With a label or a type, a field that the collection lacks is added. */
const fieldMappingSchema = z.object({
  path: pathSchema,
  label: nameSchema.optional(),
  type: z.enum(FIELD_TYPES).optional(),
});

function mappingOf<T extends z.ZodType<{ path: string }>>(entry: T) {
  return z
    .record(z.string().max(100), z.union([pathSchema, entry]))
    .refine((mapping) => Object.keys(mapping).length > 0, problem("sources.errors.no_mapping"))
    .refine(
      (mapping) => Object.keys(mapping).length <= MAX_FIELDS,
      problem("core.validation.too_many", { max: MAX_FIELDS }),
    );
}

export const mappingSchema = mappingOf(
  fieldMappingSchema.extend({
    /** For an object inside the row: the collection that gets a record for it, its id, and its own fields. */
    collection: keySchema.optional(),
    collection_name: nameSchema.optional(),
    id_path: pathSchema.optional(),
    mapping: mappingOf(fieldMappingSchema).optional(),
  }),
);

export const addressSchema = z.object({
  url: z.string().trim().min(1).max(2000),
  auth: authInputSchema.optional(),
  /** Empty when the reply is itself the list, or a CSV file. */
  items_path: z.string().trim().max(300).nullish(),
  date_order: z.enum(DATE_ORDERS).nullish(),
  decimal_mark: z.enum(DECIMAL_MARKS).nullish(),
});

export const sourceSettingsSchema = addressSchema.extend({
  name: nameSchema.optional(),
  id_path: pathSchema,
  pagination: paginationSchema.nullish(),
  /** Paths by field key. */
  mapping: mappingSchema,
  /** Null syncs only on demand. */
  every_minutes: z.int().min(MIN_SYNC_MINUTES).max(MAX_SYNC_MINUTES).nullish(),
});

export const sourceInputSchema = sourceSettingsSchema.extend({
  /** A key. A new one is created from the mapping. */
  collection: keySchema,
  collection_name: nameSchema.optional(),
});

/** What anyone who reads a collection may know of a source that fills it. */
export const freshnessSchema = z.object({
  id: idSchema,
  name: z.string(),
  /** That of the latest sync, and `pending` before the first. */
  status: workStatusSchema,
  /** The age of the data: when the last completed sync had fetched its rows. */
  synced_at: instantSchema.nullable(),
  last_sync: syncSummarySchema.nullable(),
});

const pathsSchema = z.record(z.string(), z.string());

export const sourceSchema = freshnessSchema.extend({
  collection: z.string(),
  collection_name: z.string(),
  url: z.string(),
  auth: authSchema,
  items_path: z.string(),
  id_path: z.string(),
  pagination: paginationSchema,
  mapping: z.record(
    z.string(),
    z.union([
      z.string(),
      z.object({ path: z.string(), collection: z.string(), id_path: z.string(), mapping: pathsSchema }),
    ]),
  ),
  date_order: z.enum(DATE_ORDERS).nullable(),
  decimal_mark: z.enum(DECIMAL_MARKS).nullable(),
  every_minutes: z.number().nullable(),
  /** How many erased records its syncs leave out. */
  erased_count: z.number(),
  next_sync_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export type Auth = z.output<typeof authSchema>;
export type AuthInput = z.output<typeof authInputSchema>;
export type Pagination = z.output<typeof paginationSchema>;
export type Mapping = z.output<typeof mappingSchema>;
export type Freshness = z.output<typeof freshnessSchema>;
export type Source = z.output<typeof sourceSchema>;

/** Images and auto-numbers are made here, so they stay local. */
export function isMappable({ type }: Pick<Field, "type">): boolean {
  return type !== "image" && type !== "auto_number";
}

/** `user.firstName` gives "User first name". A CSV heading stays as it is. */
export function labelFromPath(path: string): string {
  if (/\s/.test(path)) return path;
  const words = path.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [path];
  return words
    .map((word) => (/^(id|url)$/i.test(word) || !/\p{Ll}/u.test(word) ? word.toUpperCase() : word.toLowerCase()))
    .join(" ")
    .replace(/^./u, (first) => first.toUpperCase());
}
