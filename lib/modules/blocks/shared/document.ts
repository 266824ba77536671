import { z } from "zod";
import { type Seo, seoFileIds, seoSchema } from "@/lib/modules/seo/schema";
import { type Block, blocksInputSchema } from "./blocks";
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

/** The value of a collection's blocks field: a record's own page. */
export interface BlockDocument {
  format: number;
  published: boolean;
  /** A published record stays out of sight until then. */
  publish_at: string | null;
  blocks: Block[];
  seo: Seo;
}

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
