import { z } from "zod";
import { localeSchema, type LocalisedText, localisedSchema } from "@/lib/core/localised";
import { flagSchema, idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

export const MAX_ARTICLES = 200;
export const MAX_ARTICLE_LANGUAGES = 20;
/** Of HTML, in all of an article's languages together. */
export const MAX_BODY_LENGTH = 60_000;

/** The reader's own language unless given. */
export const readerSchema = z.object({ locale: localeSchema.optional() });

const linkSchema = z.object({
  /** Below `/admin/{workspace}`, with a leading slash. */
  path: z.string(),
  title: z.string(),
  icon: z.string(),
  /** The language that it is written in. */
  locale: z.string(),
});

export const contentsSchema = z.object({
  locale: z.string(),
  /** Every language that has a page. */
  locales: z.array(z.string()),
  sections: z.array(
    z.object({
      key: z.string(),
      /** The titles of the sections around it, then its own. Empty for pages outside any. */
      trail: z.array(z.string()),
      icon: z.string(),
      pages: z.array(linkSchema),
    }),
  ),
});

const headingSchema = z.object({ id: z.string(), text: z.string(), level: z.number() });

export const handbookPageSchema = linkSchema.extend({
  /** False when it is shown in another language than the one asked for. */
  translated: z.boolean(),
  section: z.string(),
  trail: z.array(z.string()),
  /** Sanitised. */
  html: z.string(),
  headings: z.array(headingSchema),
  previous: linkSchema.nullable(),
  next: linkSchema.nullable(),
  /** Pages of the other source about the same screens. */
  related: z.array(linkSchema),
  article_id: z.string().nullable(),
});

export const handbookQuerySchema = z.object({
  q: z.string().trim().max(200),
  /** A language, or `all`. Without it: the reader's, and whatever has not been translated into it. */
  locale: z.union([z.literal("all"), localeSchema]).optional(),
  /** With a language: also search the pages that have not been translated into it. */
  untranslated: flagSchema.optional(),
  limit: z.coerce.number<number | string>().int().min(1).max(50).default(20),
});

export const handbookHitSchema = linkSchema.extend({
  url: z.string(),
  /** Escaped HTML, with each matching word in a `<mark>`. */
  snippet: z.string(),
  heading: z.string().nullable(),
  trail: z.array(z.string()),
});

/** A path below `/admin/{workspace}`, where `*` is any one segment, and perhaps a heading to open at. */
export const screenSchema = z
  .string()
  .max(200)
  .regex(/^\/[^\s?#]*(#\S+)?$/);

function textsOf(text: LocalisedText): string[] {
  return typeof text === "string" ? [text] : Object.values(text);
}

const fewLanguages = (text: LocalisedText): boolean => textsOf(text).length <= MAX_ARTICLE_LANGUAGES;
const tooManyLanguages = problem("handbook.errors.too_many_languages", { max: MAX_ARTICLE_LANGUAGES });

const articleFields = z.object({
  title: localisedSchema(z.string().trim().max(200))
    .refine((title) => textsOf(title).some(Boolean), problem("core.validation.required"))
    .refine(fewLanguages, tooManyLanguages),
  /** HTML. */
  body: localisedSchema(z.string())
    .refine(
      (body) => textsOf(body).join("").length <= MAX_BODY_LENGTH,
      problem("handbook.errors.too_long", { max: MAX_BODY_LENGTH }),
    )
    .refine(fewLanguages, tooManyLanguages),
  section: z.string().trim().max(60),
  screens: z.array(screenSchema).max(30),
  published: z.boolean(),
});

export const articleInputSchema = articleFields.partial().extend({ title: articleFields.shape.title });

export const articleChangeSchema = articleFields.partial().extend({
  id: idSchema,
  /** The one that was read. When given, a save over a newer one is refused. */
  version: z.number().int().optional(),
});

export const articleSchema = z.object({
  id: z.string(),
  path: z.string(),
  title: z.record(z.string(), z.string()),
  body: z.record(z.string(), z.string()),
  section: z.string(),
  screens: z.array(z.string()),
  published: z.boolean(),
  version: z.number(),
  updated_by: z.string(),
  updated_at: instantSchema,
});

export const articleSummarySchema = articleSchema.omit({ body: true });

export type HandbookLink = z.output<typeof linkSchema>;
export type Heading = z.output<typeof headingSchema>;
export type Contents = z.output<typeof contentsSchema>;
export type HandbookPage = z.output<typeof handbookPageSchema>;
export type HandbookHit = z.output<typeof handbookHitSchema>;
export type Article = z.output<typeof articleSchema>;
export type ArticleSummary = z.output<typeof articleSummarySchema>;
