import { z } from "zod";
import { isSafeLink } from "@/lib/core/html";
import { localisedSchema } from "@/lib/core/localised";
import { problem } from "@/lib/core/validation";

export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;
export const ADDRESS_PARTS = ["street", "city", "region", "postal_code", "country"] as const;
export const MAX_OPENING_HOURS = 21;

const words = localisedSchema(z.string().trim().max(200));
const timeSchema = z.string().refine((time) => /^([01]\d|2[0-3]):[0-5]\d$/.test(time), problem("seo.errors.bad_time"));

/** A `closes` before `opens` is on the next day. */
const hoursSchema = z.strictObject({
  days: z
    .array(z.enum(WEEKDAYS))
    .max(7)
    .refine((days) => days.length > 0, problem("seo.errors.no_days")),
  opens: timeSchema,
  closes: timeSchema,
});

/** Who is behind the site, for search engines and the footer. `{}` is complete. */
export const businessSchema = z
  .strictObject({
    telephone: z
      .string()
      .trim()
      .max(40)
      .refine((number) => /^(\+?[\d\s().\-/x]{3,})?$/.test(number), problem("seo.errors.bad_telephone")),
    email: z
      .string()
      .trim()
      .max(254)
      .refine((email) => !email || z.email().safeParse(email).success, problem("seo.errors.bad_email")),
    street: words,
    city: words,
    region: words,
    postal_code: z.string().trim().max(20),
    country: words,
    price_range: z.string().trim().max(100),
    opening_hours: z.array(hoursSchema).max(MAX_OPENING_HOURS),
    /** Its pages on other sites, such as social networks. */
    profiles: z
      .array(
        z
          .string()
          .trim()
          .max(500)
          .refine(
            (url) => !url || (/^https?:\/\/\S+$/i.test(url) && isSafeLink(url)),
            problem("seo.errors.bad_address"),
          ),
      )
      .max(20),
  })
  .partial();

export type Business = z.output<typeof businessSchema>;
export type OpeningHours = z.output<typeof hoursSchema>;

export function weekdayName(day: (typeof WEEKDAYS)[number], locale: string): string {
  // 2024 began on a Monday.
  const date = Date.UTC(2024, 0, 1 + WEEKDAYS.indexOf(day));
  return new Intl.DateTimeFormat(locale, { weekday: "short", timeZone: "UTC" }).format(date);
}
