import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { colorSchema, displayChangesSchema, displaySchema } from "./display";

export const MAX_FILE_MEGABYTES = 20;
export const MAX_PROVIDERS = 20;
export const REFRESH_MINUTES = [15, 60, 360, 1440] as const;

/** A provider as one calendar uses it. */
export const providerUseSchema = z.object({
  provider: z.string().min(1).max(100),
  settings: z.record(z.string().max(100), z.string().max(500)).default({}),
  color: colorSchema.nullable().default(null),
  /** Whether its events are in public views and in feeds. */
  published: z.boolean().default(false),
});

export const calendarInputSchema = z.object({
  name: z.string().trim().min(1).max(200),
  description: z.string().trim().max(2000).optional(),
  public: z.boolean().optional(),
  /** Whether public views show the custom fields that are not private. */
  public_custom_fields: z.boolean().optional(),
  providers: z.array(providerUseSchema).max(MAX_PROVIDERS).optional(),
  /** Replaces all that the calendar changes of the workspace's display settings. */
  display: displayChangesSchema.optional(),
});

export const calendarSchema = z.object({
  id: idSchema,
  name: z.string(),
  description: z.string(),
  public: z.boolean(),
  public_custom_fields: z.boolean(),
  providers: z.array(providerUseSchema),
  display: displayChangesSchema,
  /** With the workspace's settings and the defaults filled in. */
  resolved_display: displaySchema,
  event_count: z.number(),
  /** Null unless it is public. */
  urls: z.object({ page: z.string(), embed: z.string(), script: z.string(), feed: z.string() }).nullable(),
  created_at: instantSchema,
});

const choiceSchema = z.object({ value: z.string(), label: z.string() });

/** A provider and the settings that it asks for. */
export const providerSchema = z.object({
  key: z.string(),
  label: z.string(),
  /** What publishing it would show. */
  discloses: z.string(),
  settings: z.array(
    z.object({
      key: z.string(),
      label: z.string(),
      required: z.boolean(),
      /** The setting whose value is the `under` of the options that apply. */
      depends_on: z.string().optional(),
      /** Absent for free text. */
      options: z.array(choiceSchema.extend({ under: z.string().optional() })).optional(),
    }),
  ),
});

const problemSchema = z.object({ line: z.number(), title: z.string(), message: z.string() });

export const importReportSchema = z.object({
  /** A series counts as one. */
  created: z.number(),
  updated: z.number(),
  unchanged: z.number(),
  rejected: z.number(),
  /** The first hundred of each. */
  errors: z.array(problemSchema),
  warnings: z.array(problemSchema),
});

export const subscriptionInputSchema = z.object({
  url: z.string().trim().min(1).max(2000),
  name: z.string().trim().max(200).optional(),
  color: colorSchema.nullish(),
  refresh_minutes: z.literal(REFRESH_MINUTES).optional(),
});

export const subscriptionSchema = z.object({
  id: idSchema,
  calendar_id: idSchema,
  name: z.string(),
  /** The rest of the address is often a secret, and is never shown. */
  host: z.string(),
  color: z.string().nullable(),
  refresh_minutes: z.number(),
  /** Of the latest refresh. */
  status: z.enum(["pending", "completed", "failed"]),
  error: z.string().nullable(),
  errors: z.array(problemSchema),
  event_count: z.number(),
  refreshed_at: instantSchema.nullable(),
});

export const feedInputSchema = z.object({ name: z.string().trim().min(1).max(100) });

export const feedSchema = z.object({
  id: idSchema,
  name: z.string(),
  last_used_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export type Calendar = z.output<typeof calendarSchema>;
export type ProviderUse = z.output<typeof providerUseSchema>;
export type ProviderInfo = z.output<typeof providerSchema>;
export type ImportReport = z.output<typeof importReportSchema>;
export type ImportProblem = z.output<typeof problemSchema>;
export type Subscription = z.output<typeof subscriptionSchema>;
export type Feed = z.output<typeof feedSchema>;
