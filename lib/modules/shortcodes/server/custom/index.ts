import type { CodeShortcode } from "@/lib/platform/shortcode";

/** Your own tags. `tungsten make shortcode NAME` writes one and lists it here. */
export const customShortcodes: CodeShortcode[] = [];
