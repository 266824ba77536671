import { msg } from "@/lib/core/messages";
import { customBlockChanges, customBlocks, customBlockSets } from "./custom";
import { applyChanges, type BlockDefinition, type BlockSet } from "./definition";
import { calendarBlock } from "./definitions/calendar";
import { faqsBlock } from "./definitions/faqs";
import { heroBlock } from "./definitions/hero";
import { carouselBlock, galleryBlock, imageBlock, videoBlock } from "./definitions/media";
import { recordsBlock } from "./definitions/records";
import { textBlock, textWithImageBlock, textWithTwoImagesBlock } from "./definitions/text";

/** In the order that the editor offers them. */
export const blockDefinitions: BlockDefinition[] = [
  heroBlock,
  textBlock,
  textWithImageBlock,
  textWithTwoImagesBlock,
  imageBlock,
  videoBlock,
  galleryBlock,
  carouselBlock,
  faqsBlock,
  recordsBlock,
  calendarBlock,
  ...customBlocks,
];

const all: BlockSet = { name: "all", label: msg("blocks.sets.all"), blocks: blockDefinitions.map(({ type }) => type) };

export const blockSets: BlockSet[] = [
  all,
  { name: "basic", label: msg("blocks.sets.basic"), blocks: ["hero", "text", "text_with_image"] },
  { name: "media", label: msg("blocks.sets.media"), blocks: ["image", "video", "gallery", "carousel"] },
  ...customBlockSets,
];

/** A set that has left the code reads as all blocks, so that what was made with it can still be edited. */
export function blockSetNamed(name: string | null | undefined): BlockSet {
  return blockSets.find((set) => set.name === name) ?? all;
}

/** A block with its fields as they are in this set. */
export function blockIn(set: BlockSet, type: string): BlockDefinition | undefined {
  const block = blockDefinitions.find((each) => each.type === type);
  const layers = [customBlockChanges, set.changes ?? {}].flatMap((changes) => (block && changes[type]) ?? []);
  return block && layers.length ? { ...block, fields: applyChanges(block.fields, layers) } : block;
}

/** The blocks that someone with this role may add. */
export function blocksOffered(set: BlockSet, role: string): BlockDefinition[] {
  return (set.roles?.[role] ?? set.blocks).flatMap((type) => blockIn(set, type) ?? []);
}
