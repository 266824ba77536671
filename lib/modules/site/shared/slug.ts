import { z } from "zod";
import { problem } from "@/lib/core/validation";

export const MAX_SLUG_LENGTH = 200;
/** The page that opens the site, unless the settings choose another. */
export const HOME_SLUG = "home";

/** First segments that other routes answer. On a custom domain, `c` and `w` are taken too. */
export const RESERVED_SLUGS = ["api", "c", "calendars", "redeem", "reqdesk", "tropikal-connect", "unsubscribe", "w"];

const SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u;

export function normaliseSlug(text: string): string {
  return text.normalize("NFC").toLowerCase().split("/").filter(Boolean).join("/");
}

export function isReserved(slug: string): boolean {
  return RESERVED_SLUGS.includes(slug.split("/")[0] ?? "");
}

/** Words of any script, joined by hyphens; a slash puts a page below another. */
export const pageSlugSchema = z
  .string()
  .trim()
  .min(1)
  .max(MAX_SLUG_LENGTH)
  .transform((text) => normaliseSlug(text) || HOME_SLUG)
  .refine((slug) => slug.split("/").every((segment) => SEGMENT.test(segment)), problem("site.errors.bad_slug"))
  .refine((slug) => !isReserved(slug), problem("site.errors.reserved_slug", { slugs: RESERVED_SLUGS.join(", ") }));

/** `Café & Canteen` gives `cafe-canteen`. Empty when the title has no letter or digit. */
export function slugFromTitle(title: string): string {
  const bare = title.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "");
  const words = normaliseSlug(bare).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return [...words.join("-")].slice(0, 60).join("").replace(/-$/, "");
}

/** The first segment of the addresses of a collection's records. */
export function collectionSlug(key: string): string {
  const slug = normaliseSlug(key);
  return isReserved(slug) ? `${slug}-records` : slug;
}
