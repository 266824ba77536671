import type { VNode } from "preact";
import type { Block, BlockSet } from "@/lib/modules/blocks/schema";
import type { Seo } from "@/lib/modules/seo/schema";

/** What a page, a record's page, a preview and the "not found" page have in common. */
export interface Content {
  /** In the visitor's language. */
  title: string;
  blocks: Block[];
  set: BlockSet;
  seo: Seo;
  published_at?: string;
  updated_at?: string;
  /** Below the title, when no hero takes its place. */
  below?: VNode;
  /** Shown above the page. */
  note?: string;
  noindex?: boolean;
}
