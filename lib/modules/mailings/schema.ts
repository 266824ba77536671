import { z } from "zod";
import { emailSchema } from "@/lib/core/account";
import { localeSchema } from "@/lib/core/localised";
import { type Selection, selectionSchema } from "@/lib/core/paging";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { renderedSchema, templateKeySchema } from "@/lib/modules/mail/schema";

export const MAX_RECIPIENTS = 50_000;
export const SKIP_REASONS = ["no_address", "bad_address", "unsubscribed", "no_code"] as const;

const fieldName = z.string().min(1).max(100);

/** How a template is sent. Fields are named by key or id. */
export const choicesSchema = z.object({
  /** The collection's first email field unless given. */
  address_field: fieldName.nullish(),
  /** Holds each person's language, as a code or a name: `ar`, `Arabic`, `العربية`. */
  language_field: fieldName.nullish(),
  /** For everyone else; the workspace's default unless given. */
  locale: localeSchema.nullish(),
  /** Attaches each person's card of this template, issuing one to those who hold none that is current. */
  card_template: idSchema.nullish(),
  /** Fills `{code}` with the code that each record was given in this campaign. */
  campaign: idSchema.nullish(),
  reply_to: emailSchema.nullish(),
});

export const mailingInputSchema = choicesSchema.extend({
  template: templateKeySchema,
  collection: fieldName,
  /** Every record unless one of these is given. */
  selection: selectionSchema.optional(),
  record_ids: z.array(idSchema).min(1).max(MAX_RECIPIENTS).optional(),
});

export const preflightInputSchema = mailingInputSchema.extend({
  /** Which of those who would get it to preview, from 0. */
  position: z.number().int().min(0).default(0),
});

export const preflightSchema = z.object({
  total: z.number(),
  ready: z.number(),
  skipped: z.array(z.object({ reason: z.enum(SKIP_REASONS), count: z.number(), examples: z.array(z.string()) })),
  /** The labels of the private fields whose real values would be sent. */
  private_fields: z.array(z.string()),
  /** With private values masked. Null when nobody would get it. */
  preview: renderedSchema.extend({ title: z.string(), position: z.number() }).nullable(),
});

export const mailingSchema = z.object({
  id: z.string(),
  status: workStatusSchema,
  template: z.string(),
  label: z.string(),
  total_count: z.number(),
  pending_count: z.number(),
  sent_count: z.number(),
  failed_count: z.number(),
  skipped_count: z.number(),
  cancelled_count: z.number(),
  /** Why it is not moving, in words. */
  waiting_for: z.string().nullable(),
  /** When the rate cap lets it go on. */
  resumes_at: instantSchema.nullable(),
  created_by: z.string(),
  created_at: instantSchema,
  finished_at: instantSchema.nullable(),
});

export type Choices = z.output<typeof choicesSchema>;
export type MailingInput = z.output<typeof mailingInputSchema>;
export type Preflight = z.output<typeof preflightSchema>;
export type Mailing = z.output<typeof mailingSchema>;
export type SkipReason = (typeof SKIP_REASONS)[number];

/** The path of the screen that sends. A selection goes in the fragment, which no server limits in length. */
export function sendEmailPath(collection: string, selection: Selection): string {
  return `/email/mailings/new?${new URLSearchParams({ collection })}#${encodeURIComponent(JSON.stringify(selection))}`;
}
