import type { BlockView } from "../render/view";

/** `tungsten make block NAME` adds to this. A view of a built-in block replaces that block's own. */
export const customBlockViews: BlockView[] = [];
