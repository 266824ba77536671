import type { ServerModule } from "@/lib/platform/server-module";
import { getShortcode, listAvailableShortcodes, listShortcodes, shortcodeSearch } from "./list-shortcodes";
import { previewShortcode } from "./preview-shortcode";
import { renderText, stripText } from "./render-text";
import { loadSample } from "./sample";
import { createShortcode, deleteShortcode, updateShortcode } from "./save-shortcode";
import { shortcodeSettings } from "./settings";

export { createShortcode, deleteShortcode, getShortcode, listAvailableShortcodes, listShortcodes, updateShortcode };
export { previewShortcode, renderText, stripText };
export { authoriseLookups } from "./authorise-lookups";
export { codeShortcodes, registerShortcodes } from "./code-tags";
export type { ImageUrl } from "./look-up";
export {
  loadStripper,
  plainTexts,
  type RenderOptions,
  renderRichTexts,
  renderShortcodes,
  type RichText,
} from "./render";

export const shortcodesModule: ServerModule = {
  operations: [
    listShortcodes,
    listAvailableShortcodes,
    createShortcode,
    getShortcode,
    updateShortcode,
    deleteShortcode,
    previewShortcode,
    renderText,
    stripText,
  ],
  settings: shortcodeSettings,
  search: [shortcodeSearch],
  loadSample,
};
