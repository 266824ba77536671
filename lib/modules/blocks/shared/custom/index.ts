import type { BlockDefinition, BlockSet, ChangesByBlock } from "../definition";

/** `tungsten make block NAME` adds to this. Each needs a view in `lib/modules/site/server/custom`. */
export const customBlocks: BlockDefinition[] = [];

/** `tungsten make block-set NAME` adds to this. */
export const customBlockSets: BlockSet[] = [];

/** Changes to blocks wherever they are used: `{ hero: { hide: ["overlay_opacity"] } }`. */
export const customBlockChanges: ChangesByBlock = {};
