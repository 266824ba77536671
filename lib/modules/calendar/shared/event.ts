import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { shownValuesSchema, valuesSchema } from "@/lib/modules/collections/schema";
import { colorSchema } from "./display";
import { FIRST_WALL, isZoneName, LAST_WALL, parseMoment } from "./wall";

export const TEXT_LIMITS = { title: 500, description: 20_000, location: 1000, category: 100 } as const;
/** Of each kind, in one series: dates left out, dates added, and occurrences changed. */
export const MAX_EXCEPTIONS = 5000;
export const MAX_LINKS = 10;
export const MAX_EXTRA = 50;
export const LINK_STYLES = ["primary", "secondary", "ghost"] as const;
export const SCOPES = ["one", "following", "all"] as const;

export const momentSchema = z
  .string()
  .trim()
  .refine((text) => {
    const wall = parseMoment(text)?.wall;
    return wall !== undefined && wall >= FIRST_WALL && wall <= LAST_WALL;
  }, problem("calendar.errors.moment"))
  .describe("A date, a time in the event's zone such as 2026-03-01T09:00, or an instant.");

export const linkUrlSchema = z
  .string()
  .trim()
  .max(2000)
  .refine((url) => /^(https?:\/\/|mailto:|tel:)\S+$/i.test(url) && URL.canParse(url), problem("calendar.errors.link"));

export const linkSchema = z.object({
  label: z.string().trim().min(1).max(60),
  url: linkUrlSchema,
  style: z.enum(LINK_STYLES).default("primary"),
});

/** What a single occurrence may have of its own. */
export const detailsSchema = z.object({
  title: z.string().trim().min(1).max(TEXT_LIMITS.title),
  /** Plain text. */
  description: z.string().max(TEXT_LIMITS.description),
  location: z.string().trim().max(TEXT_LIMITS.location),
  category: z.string().trim().max(TEXT_LIMITS.category),
  color: colorSchema.nullable(),
  url: linkUrlSchema.nullable(),
  /** A file in the media library. */
  image_id: idSchema.nullable(),
  links: z.array(linkSchema).max(MAX_LINKS),
  /** Passed on in the DOM event. */
  extra: z
    .record(z.string().max(100), z.union([z.string().max(2000), z.number(), z.boolean(), z.null()]))
    .refine((extra) => Object.keys(extra).length <= MAX_EXTRA, problem("core.validation.too_many", { max: MAX_EXTRA })),
  /** Kept out of public pages and the public feed. */
  private: z.boolean(),
  cancelled: z.boolean(),
});

const timingSchema = z.object({
  starts_at: momentSchema,
  /** The last day itself, for an all-day event. */
  ends_at: momentSchema.nullable(),
  /** Unless given, whether `starts_at` is a bare date. */
  all_day: z.boolean(),
  time_zone: z.string().max(100).refine(isZoneName, problem("calendar.errors.zone")),
  rrule: z.string().trim().max(2000).nullable(),
  exdates: z.array(momentSchema).max(MAX_EXCEPTIONS),
  rdates: z.array(momentSchema).max(MAX_EXCEPTIONS),
});

export const eventChangesSchema = detailsSchema.extend({ ...timingSchema.shape, custom: valuesSchema }).partial();
export const eventInputSchema = eventChangesSchema.required({ title: true, starts_at: true });

export const eventTargetSchema = z.object({
  id: idSchema,
  /** An occurrence's `recurrence_id`. Times in the same request are then that occurrence's. */
  recurrence_id: momentSchema.nullish(),
  /** `one` when an occurrence is named, and otherwise `all`. */
  scope: z.enum(SCOPES).optional(),
  /** Send it to be told if someone else saved first. */
  version: z.coerce.number().int().optional(),
});

const storedDetails = { title: z.string(), color: z.string().nullable(), url: z.string().nullable() };

export const eventSchema = detailsSchema.extend({
  ...storedDetails,
  id: idSchema,
  calendar_id: idSchema,
  /** Set for an event that a subscription keeps, which cannot be changed here. */
  subscription_id: idSchema.nullable(),
  uid: z.string(),
  /** UTC instants, or inclusive dates. */
  starts_at: z.string(),
  ends_at: z.string(),
  /** The same on the clocks of `time_zone`. */
  local_starts_at: z.string(),
  local_ends_at: z.string(),
  all_day: z.boolean(),
  time_zone: z.string(),
  rrule: z.string().nullable(),
  exdates: z.array(z.string()),
  rdates: z.array(z.string()),
  /** The `recurrence_id` of each occurrence that was changed on its own. */
  changed_occurrences: z.array(z.string()),
  custom: shownValuesSchema,
  version: z.number(),
  created_at: instantSchema,
  updated_at: instantSchema,
});

export type Details = z.output<typeof detailsSchema>;
export type EventChanges = z.output<typeof eventChangesSchema>;
export type EventInput = z.input<typeof eventInputSchema>;
export type CalendarEvent = z.output<typeof eventSchema>;
export type Scope = (typeof SCOPES)[number];

export const BLANK_DETAILS: Details = {
  title: "",
  description: "",
  location: "",
  category: "",
  color: null,
  url: null,
  image_id: null,
  links: [],
  extra: {},
  private: false,
  cancelled: false,
};

/** The details that something has, and nothing else of it. */
export function pickDetails(source: Partial<Details>): Partial<Details> {
  const keys = (Object.keys(BLANK_DETAILS) as (keyof Details)[]).filter((key) => source[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, source[key]]));
}
