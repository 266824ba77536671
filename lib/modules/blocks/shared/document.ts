import { z } from "zod";
import { type Seo, seoInputSchema } from "@/lib/modules/seo/schema";
import { type Block, blocksInputSchema } from "./blocks";
import type { BlockSet } from "./definition";
import { filesOf, type HeldFile, leavesOfBlocks } from "./walk";

export const DOCUMENT_FORMAT = 1;
export const MAX_DOCUMENT_LENGTH = 500_000;

const contentInput = { blocks: blocksInputSchema.default([]), seo: seoInputSchema.default({}) };

export const documentInputSchema = z.strictObject({
  format: z.literal(DOCUMENT_FORMAT).optional(),
  published: z.boolean().default(false),
  publish_at: z.string().max(40).nullish(),
  ...contentInput,
  draft: z.strictObject(contentInput).nullish(),
});

export interface BlockContent {
  blocks: Block[];
  seo: Seo;
}

/** The value of a collection's blocks field: a record's own page. */
export interface BlockDocument extends BlockContent {
  format: number;
  published: boolean;
  /** A published record stays out of sight until then. */
  publish_at: string | null;
  /** Changes that visitors do not see yet. */
  draft?: BlockContent;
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

export function withDraftApplied({ draft, ...document }: BlockDocument): BlockDocument {
  return { ...document, ...draft };
}

/** The library's files that some blocks and their SEO hold. */
export function contentFiles({ blocks, seo }: BlockContent, set: BlockSet): HeldFile[] {
  const shared = (["og_image", "twitter_image"] as const).flatMap((key): HeldFile[] => {
    const id = seo[key];
    return id ? [{ id, kind: "image", path: `seo.${key}` }] : [];
  });
  return [...filesOf(leavesOfBlocks(blocks, set)), ...shared];
}

export function documentFiles(document: BlockDocument, set: BlockSet): HeldFile[] {
  return [document, document.draft ?? []].flat().flatMap((content) => contentFiles(content, set));
}
