import { z } from "zod";

export const searchInputSchema = z.object({
  q: z.string().trim().min(1).max(200),
  /** For each section. */
  limit: z.coerce.number<number | string>().int().min(1).max(25).default(6),
});

export const searchSectionSchema = z.object({
  label: z.string(),
  icon: z.string(),
  results: z.array(z.object({ title: z.string(), subtitle: z.string().optional(), path: z.string() })),
});

export type SearchSection = z.output<typeof searchSectionSchema>;
