import { z } from "zod";
import { problem } from "@/lib/core/validation";
import { LINK_STYLES } from "./event";
import { parseMoment } from "./wall";

/** From one rule in one window. */
export const MAX_OCCURRENCES = 10_000;
/** From a whole calendar in one window. */
export const MAX_WINDOW_OCCURRENCES = 100_000;

const edgeSchema = z
  .string()
  .trim()
  .refine((text) => parseMoment(text) !== null, problem("calendar.errors.moment"));

export const windowSchema = z.object({
  from: edgeSchema.describe("An instant, or a date, which means its start in the workspace's time zone."),
  to: edgeSchema.describe("The same, and not included."),
});

export const occurrenceSchema = z.object({
  id: z.string(),
  title: z.string(),
  /** UTC instants, or inclusive dates when `all_day`. */
  starts_at: z.string(),
  ends_at: z.string(),
  all_day: z.boolean(),
  /** `events` for a stored one. */
  provider: z.string(),
  event_id: z.string(),
  /** Names one occurrence of a series: when its rule would have it start, in the event's zone. */
  recurrence_id: z.string().nullable(),
  editable: z.boolean(),
  description: z.string(),
  location: z.string(),
  category: z.string(),
  color: z.string().nullable(),
  url: z.string().nullable(),
  image_url: z.string().nullable(),
  links: z.array(z.object({ label: z.string(), url: z.string(), style: z.enum(LINK_STYLES) })),
  /** Custom fields, as text for a reader. */
  fields: z.array(z.object({ label: z.string(), text: z.string() })),
  extra: z.record(z.string(), z.unknown()),
});

/** What the views draw. One event or provider that fails is named in `notices`, and the rest are shown. */
export const viewDataSchema = z.object({ occurrences: z.array(occurrenceSchema), notices: z.array(z.string()) });

export type WindowInput = z.output<typeof windowSchema>;
export type Occurrence = z.output<typeof occurrenceSchema>;
export type ViewData = z.output<typeof viewDataSchema>;
export type Span = Pick<Occurrence, "starts_at" | "ends_at" | "all_day">;

/** Fired on the calendar, and on the frame around an embedded one, with the occurrence as its `detail`. */
export const SELECTED_EVENT = "tungsten:event-selected";
/** Posted to the window around an embedded calendar, with its `height`. */
export const RESIZED_MESSAGE = "tungsten:calendar-resized";
