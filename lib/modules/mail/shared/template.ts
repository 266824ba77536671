import { z } from "zod";
import { localeSchema, localisedSchema } from "@/lib/core/localised";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

export const MAX_SUBJECT_LENGTH = 1000;
export const MAX_BODY_LENGTH = 100_000;
export const MAX_LOCALES = 30;
export const MAX_OWN_TEMPLATES = 500;

export const LAYOUTS = ["standard", "plain"] as const;
/** Who an email goes to. Those about an account are the same in every workspace. */
export const AUDIENCES = ["records", "members", "guests", "account"] as const;
export const TEMPLATE_STATUSES = ["default", "customised", "own", "locked"] as const;

export const templateKeySchema = z
  .string()
  .min(1)
  .max(100)
  .refine((key) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u.test(key), problem("mail.errors.bad_key"));

export const byKeySchema = z.object({ key: templateKeySchema });

function wordingSchema(max: number) {
  return localisedSchema(z.string().max(max)).refine(
    (text) => typeof text === "string" || Object.keys(text).length <= MAX_LOCALES,
    problem("core.validation.too_many", { max: MAX_LOCALES }),
  );
}

/** What is being edited. A built-in email uses its default wherever a text is empty. */
export const draftSchema = z.object({
  subject: wordingSchema(MAX_SUBJECT_LENGTH).nullish(),
  body: wordingSchema(MAX_BODY_LENGTH).nullish().describe("HTML, or plain text."),
  layout: z.enum(LAYOUTS).optional(),
});

export const templateInputSchema = byKeySchema.extend({
  label: wordingSchema(200).nullish(),
  ...draftSchema.shape,
  /** The one that was read, to be told if someone else saved first; 0 when none was saved. */
  version: z.number().int().min(0).optional(),
});

export const tokenInfoSchema = z.object({
  name: z.string(),
  description: z.string(),
  required: z.boolean().default(false),
  private: z.boolean().default(false),
});

export const templateSummarySchema = z.object({
  /** The key again, as lists need. */
  id: z.string(),
  key: z.string(),
  label: z.string(),
  description: z.string(),
  audience: z.enum(AUDIENCES),
  status: z.enum(TEMPLATE_STATUSES),
  /** Those that the workspace has written it in. */
  locales: z.array(z.string()),
  updated_by: z.string().nullable(),
  updated_at: instantSchema.nullable(),
});

const textSchema = localisedSchema(z.string());
const textsSchema = z.record(z.string(), z.string());

export const templateSchema = templateSummarySchema.extend({
  subject: textSchema,
  body: textSchema,
  layout: z.enum(LAYOUTS),
  defaults: z.object({ subject: textsSchema, body: textsSchema }),
  tokens: z.array(tokenInfoSchema),
  version: z.number(),
  /** About tokens that nothing in the workspace would fill. */
  warnings: z.array(z.string()),
  unknown_tokens: z.array(z.string()),
});

export const previewInputSchema = byKeySchema.extend({
  locale: localeSchema.nullish(),
  /** Values by token name. For a built-in email, those left out get their sample. */
  tokens: z.record(z.string(), z.unknown()).nullish(),
  /** A record whose values to use, with private ones masked: the collection's first unless `record_id` is given. */
  collection: z.string().max(100).optional(),
  record_id: idSchema.optional(),
  ...draftSchema.shape,
});

export const renderedSchema = z.object({ subject: z.string(), html: z.string(), text: z.string() });

export const previewSchema = renderedSchema.extend({
  /** The tokens that nothing filled, which are left as they were typed. */
  unknown_tokens: z.array(z.string()),
});

export const preferencesSchema = z.object({ finished_work: z.boolean() });

export type Audience = (typeof AUDIENCES)[number];
export type LayoutName = (typeof LAYOUTS)[number];
export type Draft = z.output<typeof draftSchema>;
export type TokenInfo = z.output<typeof tokenInfoSchema>;
export type TemplateSummary = z.output<typeof templateSummarySchema>;
export type EmailTemplate = z.output<typeof templateSchema>;
export type PreviewInput = z.output<typeof previewInputSchema>;
export type Rendered = z.output<typeof renderedSchema>;
export type Preview = z.output<typeof previewSchema>;
