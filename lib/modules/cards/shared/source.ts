import { z } from "zod";

export const COLLECTION_SOURCE = "collection";

export const sourceFieldSchema = z.object({
  /** Never changes; templates are stored with it. */
  id: z.string(),
  /** What goes between the braces: `name`, or `department.name` for a related field. */
  key: z.string(),
  label: z.string(),
  type: z.enum(["text", "date", "image"]),
  /** Whether `select` can sort by its key. */
  sortable: z.boolean().optional(),
  /** Absent unless the field is private; then whether this person may reveal it. */
  privacy: z.enum(["revealable", "hidden"]).optional(),
});

/** Where a template's rows come from: a collection by its key, or another source such as `members`. */
export const sourceChoiceSchema = z.object({
  collection: z.string().min(1).max(100).nullish(),
  source: z.string().min(1).max(64).default(COLLECTION_SOURCE),
});

export const sourceSchema = z.object({ source: z.string(), collection: z.string().nullable(), name: z.string() });

/** Tokens that every card has, whatever its source. */
export const BUILT_IN_FIELDS = {
  "card.serial": { label: "cards.fields.serial", type: "text" },
  "card.url": { label: "cards.fields.url", type: "text" },
  "card.issued": { label: "cards.fields.issued", type: "date" },
  "card.expires": { label: "cards.fields.expires", type: "date" },
  "workspace.name": { label: "cards.fields.workspace", type: "text" },
} as const;

export type BuiltInField = keyof typeof BUILT_IN_FIELDS;
export type SourceField = z.output<typeof sourceFieldSchema>;
export type SourceChoice = z.output<typeof sourceChoiceSchema>;
export type SourceInfo = z.output<typeof sourceSchema>;

export function isBuiltIn(path: string): path is BuiltInField {
  return Object.hasOwn(BUILT_IN_FIELDS, path);
}
