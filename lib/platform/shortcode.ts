import type { LocalisedText } from "@/lib/core/localised";
import type { Message } from "@/lib/core/messages";
import type { Context } from "./context";

/** Mail programs show no frames and run no script. */
export type Medium = "web" | "mail";

/** One use of a tag in somebody's content. */
export interface ShortcodeCall {
  /** As typed, with the defaults filled in. They are text: escape them. */
  attributes: Record<string, string>;
  positional: string[];
  /** HTML, with its own tags already expanded. Empty when the tag encloses nothing. */
  content: string;
  /** The workspace's transaction. The result is for visitors, so read with `privacy: "omit"`. */
  context: Context;
  locale: string;
  medium: Medium;
  /** Carries markup past the sanitiser: put what this returns in the result, where a block may stand. */
  trusted(html: string): string;
}

/** A tag written in code, which every workspace can use. */
export interface CodeShortcode {
  tag: string;
  label: Message | LocalisedText;
  /** Values without a name fill these in order. */
  attributes?: { name: string; default?: string }[];
  /** Whether its example encloses some text. */
  encloses?: boolean;
  /** Gives HTML, which is then sanitised and is not searched for more tags. */
  render(call: ShortcodeCall): string | Promise<string>;
}

export function defineShortcode(shortcode: CodeShortcode): CodeShortcode {
  return shortcode;
}
