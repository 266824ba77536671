import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

export const MAX_TEMPLATE_LENGTH = 50_000;
export const MAX_ATTRIBUTES = 30;
/** As a data source's field, the record's own id. */
export const RECORD_ID = "id";

const NAME = /^[a-z][a-z0-9_-]*$/;

const tagSchema = z
  .string()
  .trim()
  .min(1)
  .max(64)
  .refine((tag) => !tag || NAME.test(tag), problem("shortcodes.errors.bad_name"));

const attributeSchema = z.object({
  name: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(tagSchema)
    .refine((name) => name !== "content" && name !== "attr", problem("shortcodes.errors.reserved_attribute")),
  default: z
    .union([z.string().max(2000), z.number(), z.boolean()])
    .nullish()
    .transform((value) => String(value ?? "")),
});

const attributesSchema = z
  .array(attributeSchema)
  .max(MAX_ATTRIBUTES)
  .superRefine((attributes, context) => {
    attributes.forEach(({ name }, index) => {
      if (attributes.findIndex((other) => other.name === name) === index) return;
      context.addIssue({ code: "custom", path: [index, "name"], ...problem("shortcodes.errors.same_attribute") });
    });
  });

/** The record of `collection` whose `field` holds what the tag gives as `attribute`. */
const sourceSchema = z.object({
  collection: z.string().min(1).max(100),
  field: z.string().min(1).max(100),
  attribute: attributeSchema.shape.name,
});

const parts = {
  tag: tagSchema,
  label: z.string().trim().min(1).max(128),
  attributes: attributesSchema,
  template: z.string().min(1).max(MAX_TEMPLATE_LENGTH),
  source: sourceSchema.nullable(),
  active: z.boolean(),
};

export const shortcodeInputSchema = z.object({
  ...parts,
  attributes: parts.attributes.default([]),
  source: parts.source.default(null),
  active: parts.active.default(true),
});

export const shortcodeChangeSchema = z
  .object({ ...parts, version: z.number().int() })
  .partial()
  .extend({ id: idSchema });

/** What an editor needs to know to use a tag. */
export const tagOfferSchema = z.object({
  tag: z.string(),
  label: z.string(),
  attributes: z.array(z.object({ name: z.string(), default: z.string() })),
  encloses: z.boolean(),
  example: z.string(),
  /** Whether it is written in code, and so cannot be changed here. */
  built_in: z.boolean(),
});

export const shortcodeSchema = tagOfferSchema.omit({ built_in: true }).extend({
  id: idSchema,
  template: z.string(),
  source: z.object({ collection: z.string(), field: z.string(), attribute: z.string() }).nullable(),
  active: z.boolean(),
  /** Send it back with a change, to be told if someone else saved first. */
  version: z.number(),
  updated_at: instantSchema,
});

export const previewSchema = z.object({
  html: z.string(),
  /** Why it may not show what its author meant. */
  warnings: z.array(z.string()),
});

export type ShortcodeInput = z.input<typeof shortcodeInputSchema>;
export type ShortcodeDraft = z.output<typeof shortcodeInputSchema>;
export type Shortcode = z.output<typeof shortcodeSchema>;
export type ShortcodePreview = z.output<typeof previewSchema>;
export type TagOffer = z.output<typeof tagOfferSchema>;
export type Attribute = z.output<typeof attributeSchema>;
export type DataSource = z.output<typeof sourceSchema>;

/** A tag as it is typed. `content` is what it encloses, if anything. */
export function writeTag(tag: string, values: [name: string, value: string][], content?: string): string {
  const pairs = values.map(([name, value]) => ` ${name}="${value.replace(/["\\]/g, "\\$&")}"`).join("");
  return content === undefined ? `[${tag}${pairs}]` : `[${tag}${pairs}]${content}[/${tag}]`;
}

export function exampleOf(tag: string, attributes: Attribute[], content?: string): string {
  return writeTag(
    tag,
    attributes.map((attribute) => [attribute.name, attribute.default]),
    content,
  );
}
