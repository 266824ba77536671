import { Temporal } from "temporal-polyfill";
import type { Field } from "../field";
import { accept, type Checked, type FieldTypeDefinition, refuse, scalarText } from "./definition";

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)\s?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatter(locale: string, timeZone: string, timeStyle?: "short"): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone} ${timeStyle}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle, timeZone });
  formats.set(key, format);
  return format;
}

function split(input: unknown): { day: string; time?: string; offset?: string } | null {
  const [, day, time, offset] = DATE_TIME.exec(scalarText(input) ?? "") ?? [];
  // Date rolls 30 February over into March, so the day must survive the round trip.
  if (!day || day < "0001" || new Date(day).toJSON()?.slice(0, 10) !== day) return null;
  return { day, time, offset };
}

/** A time without an offset is wall-clock time in the zone. */
export function toInstant(input: unknown, timeZone: string): string | null {
  const parts = split(input);
  if (!parts) return null;
  const { day, time = "00:00", offset = timeZone === "UTC" ? "Z" : undefined } = parts;
  const date = offset
    ? new Date(`${day}T${time}${offset.toUpperCase().replace(/^(.\d\d):?(\d\d)?$/, (_, h, m = "00") => `${h}:${m}`)}`)
    : new Date(Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(timeZone).epochMilliseconds);
  const instant = date.toJSON() as string | null;
  return instant && /^(?!0000)\d/.test(instant) ? instant : null;
}

/** The calendar day and the time of day of an instant, in the zone. */
export function wallClock(instant: string, timeZone: string): string {
  return Temporal.Instant.from(instant).toZonedDateTimeISO(timeZone).toPlainDateTime().toString();
}

function inRange(value: string, day: () => string, { min, max }: Field): Checked {
  if (min !== undefined && day() < String(min)) return refuse("collections.value.too_early", { min: String(min) });
  if (max !== undefined && day() > String(max)) return refuse("collections.value.too_late", { max: String(max) });
  return accept(value);
}

/** Stored as `2026-03-01`, in no time zone, so a birthday never moves. */
export const date: FieldTypeDefinition = {
  label: "collections.types.date",
  icon: "calendar",
  settings: ["unique", "default", "range"],
  comparison: "exact",
  sortable: true,
  searchable: false,
  parse(input, field) {
    const parts = split(input);
    // Programs often send a date as its midnight. Any other time would be dropped silently.
    if (!parts || /[1-9]/.test(parts.time ?? "")) return refuse("core.validation.format", { format: "date" });
    return inRange(parts.day, () => parts.day, field);
  },
  toText: String,
  display: (value, _field, { locale }) => formatter(locale, "UTC").format(new Date(value as string)),
};

/** Stored as a UTC instant. */
export const datetime: FieldTypeDefinition = {
  ...date,
  label: "collections.types.datetime",
  icon: "calendar-clock",
  parse(input, field, { time_zone }) {
    const instant = toInstant(input, time_zone);
    if (!instant) return refuse("collections.value.datetime");
    return inRange(instant, () => wallClock(instant, time_zone).slice(0, 10), field);
  },
  display: (value, _field, { locale, time_zone }) =>
    formatter(locale, time_zone, "short").format(new Date(value as string)),
};
