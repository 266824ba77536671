import { z } from "zod";
import { localeSchema, localise, localisedSchema } from "@/lib/core/localised";
import { flagSchema, idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { blockSchema, blocksInputSchema } from "@/lib/modules/blocks/schema";
import { seoInputSchema, seoSchema } from "@/lib/modules/seo/schema";
import { pageSlugSchema } from "./slug";

export const PAGE_STATUSES = ["draft", "scheduled", "published"] as const;
export const REVISION_ACTIONS = ["saved", "published", "scheduled", "restored"] as const;
export const KEPT_REVISIONS = 100;

const textSchema = localisedSchema(z.string().trim().max(255));
const titleSchema = textSchema.refine((title) => localise(title) !== "", problem("core.validation.required"));

/** An instant, or a day or a time of day in the workspace's time zone. */
const momentSchema = z.string().trim().max(40);

export const pageInputSchema = z.object({
  title: titleSchema,
  /** Made from the title unless given. */
  slug: pageSlugSchema.optional(),
  blocks: blocksInputSchema.optional(),
  seo: seoInputSchema.optional(),
  /** True publishes the page as it now stands, and false takes it down. Without it, only the draft changes. */
  published: flagSchema.optional(),
  /** Publishes the page, as it now stands, at that time. Null cancels a schedule. */
  publish_at: momentSchema.nullable().optional(),
});

export const pageUpdateSchema = pageInputSchema.partial().extend({
  id: idSchema,
  /** The version that was edited, to be told if someone else saved first. */
  version: z.number().int().optional(),
});

export const publishInputSchema = z.object({ id: idSchema, publish_at: momentSchema.nullish() });

export const pageRowSchema = z.object({
  id: idSchema,
  slug: z.string(),
  title: textSchema,
  url: z.string(),
  status: z.enum(PAGE_STATUSES),
  published: z.boolean(),
  is_home: z.boolean(),
  /** Whether the draft differs from what is published or scheduled. */
  has_changes: z.boolean(),
  /** The workspace's languages that some of the draft's text is not in. */
  untranslated: z.array(z.string()),
  publish_at: instantSchema.nullable(),
  published_at: instantSchema.nullable(),
  version: z.number(),
  created_at: instantSchema,
  updated_at: instantSchema,
});

export const sitePageSchema = pageRowSchema.extend({
  blocks: z.array(blockSchema),
  seo: seoSchema,
  /** Shows the draft to anyone who has it. */
  preview_url: z.string(),
});

export const pageRevisionSchema = z.object({
  id: idSchema,
  action: z.enum(REVISION_ACTIONS),
  title: textSchema,
  block_count: z.number(),
  actor: z.string(),
  created_at: instantSchema,
});

export const pageContentSchema = z.object({ title: textSchema, blocks: z.array(blockSchema), seo: seoSchema });

export const previewInputSchema = z.object({
  title: localisedSchema(z.string().max(2000)).default(""),
  blocks: blocksInputSchema,
  locale: localeSchema.optional(),
  /** The name of a block set; the pages' own unless given. */
  set: z.string().max(64).optional(),
});

export type PageInput = z.input<typeof pageInputSchema>;
export type PageRow = z.output<typeof pageRowSchema>;
export type SitePage = z.output<typeof sitePageSchema>;
export type PageStatus = (typeof PAGE_STATUSES)[number];
export type PageContent = z.output<typeof pageContentSchema>;
export type PageRevision = z.output<typeof pageRevisionSchema>;
export type RevisionAction = (typeof REVISION_ACTIONS)[number];
