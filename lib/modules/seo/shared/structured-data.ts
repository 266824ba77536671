import { z } from "zod";
import { isSafeLink } from "@/lib/core/html";
import { localisedSchema } from "@/lib/core/localised";
import { problem } from "@/lib/core/validation";

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);
const isDay = (text: string): boolean => z.iso.date().safeParse(text).success;

/** How each kind of detail is written. A `lines` has an item on each line. */
const KINDS = {
  text: () => true,
  lines: () => true,
  url: (text: string) => /^https?:\/\/\S+$/i.test(text) && isSafeLink(text),
  amount: matches(/^\d{1,12}(\.\d{1,4})?$/),
  minutes: matches(/^\d{1,6}$/),
  currency: matches(/^[A-Za-z]{3}$/),
  date: isDay,
  datetime: (text: string) => isDay(text) || z.iso.datetime({ local: true, offset: true }).safeParse(text).success,
  availability: (text: string) => (AVAILABILITIES as readonly string[]).includes(text),
} satisfies Record<string, (text: string) => boolean>;

export const AVAILABILITIES = ["InStock", "OutOfStock", "PreOrder", "SoldOut"] as const;

/** Every detail that a built-in type can be told, beyond what the page and the site's settings say. */
export const DETAILS = {
  name: "text",
  author: "text",
  section: "text",
  brand: "text",
  sku: "text",
  price: "amount",
  currency: "currency",
  availability: "availability",
  job_title: "text",
  profile_url: "url",
  starts_at: "datetime",
  ends_at: "datetime",
  venue: "text",
  venue_address: "text",
  online_url: "url",
  tickets_url: "url",
  steps: "lines",
  supplies: "lines",
  total_minutes: "minutes",
  ingredients: "lines",
  prep_minutes: "minutes",
  cook_minutes: "minutes",
  servings: "text",
  items: "lines",
  video_url: "url",
  uploaded_on: "date",
} as const satisfies Record<string, keyof typeof KINDS>;

export type Detail = keyof typeof DETAILS;

const ARTICLE = ["author", "section"] as const;

/** The built-in types with their details, in the editor's order. The first `needs` of them make it worth writing. */
export const SCHEMA_TYPES = {
  Article: { details: ARTICLE, needs: 0 },
  BlogPosting: { details: ARTICLE, needs: 0 },
  NewsArticle: { details: ARTICLE, needs: 0 },
  Product: { details: ["name", "brand", "sku", "price", "currency", "availability"], needs: 0 },
  LocalBusiness: { details: [], needs: 0 },
  Organization: { details: [], needs: 0 },
  Person: { details: ["name", "job_title", "profile_url"], needs: 0 },
  Event: {
    details: [
      "starts_at",
      "ends_at",
      "name",
      "venue",
      "venue_address",
      "online_url",
      "tickets_url",
      "price",
      "currency",
    ],
    needs: 1,
  },
  FAQPage: { details: [], needs: 0 },
  HowTo: { details: ["steps", "supplies", "total_minutes"], needs: 1 },
  ItemList: { details: ["items"], needs: 0 },
  Recipe: { details: ["ingredients", "steps", "prep_minutes", "cook_minutes", "servings", "author"], needs: 2 },
  VideoObject: { details: ["video_url", "uploaded_on"], needs: 0 },
} as const satisfies Record<string, { details: readonly Detail[]; needs: number }>;

export type SchemaType = keyof typeof SCHEMA_TYPES;

export function isSchemaType(type: string): type is SchemaType {
  return Object.hasOwn(SCHEMA_TYPES, type);
}

const detailSchema = z.union([localisedSchema(z.string().trim().max(5000)), z.number().transform(String)]);

/** One more thing that a page is about. Code can add types, so only the server knows them all. */
export const structuredDataSchema = z
  .strictObject({
    type: z.string().regex(/^[A-Za-z\d]{1,60}$/),
    data: z.record(z.string(), detailSchema).default({}),
  })
  .superRefine(({ type, data }, context) => {
    if (Object.keys(data).length > 40) {
      context.addIssue({ code: "custom", path: ["data"], ...problem("core.validation.too_many", { max: 40 }) });
    }
    const keys = Object.keys(data).filter((key) => !/^[a-z][a-z\d_]{0,39}$/.test(key));
    if (keys.length) {
      context.addIssue({
        code: "custom",
        path: ["data"],
        ...problem("core.validation.unknown_keys", { keys: keys.join(", ") }),
      });
    }
    for (const detail of isSchemaType(type) ? SCHEMA_TYPES[type].details : []) {
      const [kind, value = ""] = [DETAILS[detail], data[detail]];
      const texts = typeof value === "string" ? [value] : Object.values(value);
      if (texts.every((text) => !text || KINDS[kind](text))) continue;
      context.addIssue({ code: "custom", path: ["data", detail], ...problem("seo.errors.bad_detail", { kind }) });
    }
  });

export type StructuredData = z.output<typeof structuredDataSchema>;

/** A type that an editor can choose, with the details that it asks for. */
export const schemaOfferSchema = z.object({
  type: z.string(),
  label: z.string(),
  details: z.array(z.object({ key: z.string(), label: z.string(), kind: z.string(), needed: z.boolean() })),
});

export type SchemaOffer = z.output<typeof schemaOfferSchema>;
