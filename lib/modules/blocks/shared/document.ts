import { z } from "zod";
import { seoFileIds, seoSchema } from "@/lib/modules/seo/schema";
import { blockSchema, blocksInputSchema } from "./blocks";
import type { BlockSet } from "./definition";
import { imagesIn } from "./walk";

export const DOCUMENT_FORMAT = 1;
export const MAX_DOCUMENT_LENGTH = 500_000;

export const documentInputSchema = z.object({
  published: z.boolean().default(false),
  publish_at: z.string().max(40).nullish(),
  blocks: blocksInputSchema.default([]),
  seo: seoSchema.default({}),
});

const documentSchema = documentInputSchema.extend({
  format: z.number(),
  /** A published record stays out of sight until then. */
  publish_at: z.string().nullable(),
  blocks: z.array(blockSchema),
});

/** The value of a collection's blocks field: a record's own page. */
export type BlockDocument = z.output<typeof documentSchema>;

export const EMPTY_DOCUMENT: BlockDocument = {
  format: DOCUMENT_FORMAT,
  published: false,
  publish_at: null,
  blocks: [],
  seo: {},
};

export function documentStatus({ published, publish_at }: BlockDocument): "draft" | "scheduled" | "published" {
  if (!published) return "draft";
  return publish_at && new Date(publish_at) > new Date() ? "scheduled" : "published";
}

export function documentImages({ blocks, seo }: Pick<BlockDocument, "blocks" | "seo">, set: BlockSet): string[] {
  return [...imagesIn(blocks, set).map(({ id }) => id), ...seoFileIds(seo)];
}
