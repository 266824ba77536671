import { z } from "zod";
import { isSafeLink } from "@/lib/core/html";
import { localisedSchema } from "@/lib/core/localised";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { structuredDataSchema } from "./structured-data";

export const ROBOTS = ["index,follow", "index,nofollow", "noindex,follow", "noindex,nofollow"] as const;
export const OG_TYPES = ["website", "article", "product", "profile", "book", "video.other"] as const;
export const TWITTER_CARDS = ["summary_large_image", "summary"] as const;
export const MAX_STRUCTURED_DATA = 10;

/** The most characters of each text, and the range that a search result shows in full. */
export const LENGTHS = {
  title: { max: 70, good: [50, 65] },
  description: { max: 160, good: [150, 160] },
  focus_keyword: { max: 100 },
  og_title: { max: 95 },
  og_description: { max: 200 },
  og_site_name: { max: 100 },
  twitter_title: { max: 70 },
  twitter_description: { max: 200 },
} as const;

export type SeoText = keyof typeof LENGTHS;

const text = (key: SeoText) => localisedSchema(z.string().trim().max(LENGTHS[key].max));

const handleSchema = z
  .string()
  .trim()
  .refine((handle) => /^(@?\w{1,15})?$/.test(handle), problem("seo.errors.bad_handle"));

const canonicalSchema = z
  .string()
  .trim()
  .max(2000)
  .refine((url) => !url || (/^https?:\/\/\S+$/i.test(url) && isSafeLink(url)), problem("seo.errors.bad_address"));

/** What is stored with a page or a record's blocks. Everything has a fallback, so `{}` is complete. */
export const seoSchema = z
  .object({
    title: text("title"),
    description: text("description"),
    focus_keyword: text("focus_keyword"),
    canonical_url: localisedSchema(canonicalSchema),
    robots: z.enum(ROBOTS),
    og_title: text("og_title"),
    og_description: text("og_description"),
    og_image: idSchema.nullable(),
    /** False leaves a page without a picture of its own with none, instead of its hero's. */
    og_use_hero_image: z.boolean(),
    og_type: z.enum(OG_TYPES),
    og_site_name: text("og_site_name"),
    og_locale: localisedSchema(
      z
        .string()
        .trim()
        .refine((locale) => /^([a-z]{2,3}(_[A-Z]{2})?)?$/.test(locale), problem("seo.errors.bad_locale")),
    ),
    twitter_title: text("twitter_title"),
    twitter_description: text("twitter_description"),
    twitter_image: idSchema.nullable(),
    twitter_card: z.enum(TWITTER_CARDS),
    twitter_site: handleSchema,
    twitter_creator: handleSchema,
    structured_data: z.array(structuredDataSchema).max(MAX_STRUCTURED_DATA),
    /** When the content last changed in substance, if that is not when it was last published. */
    content_updated_at: z.iso.date().nullable(),
    /** For editors alone. */
    update_notes: z.string().trim().max(1000),
  })
  .partial();

export type Seo = z.output<typeof seoSchema>;

const OTHER_NAMES = { robots_directive: "robots", twitter_card_type: "twitter_card" };

/** Another name that clashes with its key is left as it is, and so refused. A null is the same as no value. */
function withOwnNames(given: Seo): unknown {
  if (typeof given !== "object" || !given || Array.isArray(given)) return given;
  const seo = new Map<string, unknown>(Object.entries(given));
  for (const [key, value] of seo) if (value === null) seo.delete(key);
  for (const [other, key] of Object.entries(OTHER_NAMES)) {
    if (!seo.has(other) || (seo.has(key) && seo.get(key) !== seo.get(other))) continue;
    seo.set(key, seo.get(other)).delete(other);
  }
  const [robots, added = []] = [seo.get("robots"), seo.get("structured_data")];
  if (typeof robots === "string") seo.set("robots", robots.replaceAll(" ", "").toLowerCase());
  if (seo.has("schema_type") && Array.isArray(added)) {
    seo.set("structured_data", [
      ...(added as unknown[]),
      { type: seo.get("schema_type"), data: seo.get("schema_data") },
    ]);
    for (const key of ["schema_type", "schema_data"]) seo.delete(key);
  }
  return Object.fromEntries(seo);
}

/** As a person or a program gives it. A key that means nothing here is refused. */
export const seoInputSchema = z.preprocess(withOwnNames, seoSchema.strict());

export function isIndexed({ robots }: Seo = {}): boolean {
  return !robots?.startsWith("noindex");
}
