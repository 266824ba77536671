import { randomBytes } from "node:crypto";
import { parseTokens, type TextPart } from "@/lib/core/tokens";

/**
 * Stand-ins that carry things through shortcodes, the sanitiser and the inliner. They are plain words that no author,
 * record or shortcode can guess, so only what was marked is ever filled.
 */
export class Marks<T> {
  readonly #prefix = `m${randomBytes(8).toString("hex")}x`;
  readonly #pattern = new RegExp(`${this.#prefix}(\\d+)x`, "i");
  readonly #items: T[] = [];

  add(item: T): string {
    return `${this.#prefix}${this.#items.push(item) - 1}x`;
  }

  split(text: string): (string | T)[] {
    return text
      .split(this.#pattern)
      .map((piece, index) => (index % 2 ? (this.#items[Number(piece)] ?? "") : piece))
      .filter(Boolean);
  }

  replace(text: string, write: (item: T) => string): string {
    return this.split(text)
      .map((piece) => (typeof piece === "string" ? piece : write(piece)))
      .join("");
  }
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", nbsp: " " };

function decode(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => ENTITIES[name] ?? "");
}

/** On a card `{{name}}` is an escape. Here it is a token, because that is how other mailing tools write one. */
export function parseMailTokens(text: string): TextPart[] {
  return parseTokens(text).flatMap((part) => (typeof part === "string" ? parseTokens(part) : part));
}

/** `parseMailTokens` for HTML, where an editor has escaped what was typed inside a token. */
export function parseHtmlTokens(html: string): TextPart[] {
  return parseMailTokens(html).map((part) =>
    typeof part === "string"
      ? part
      : {
          path: part.path,
          filters: part.filters.map(({ name, argument }) => ({ name, argument: argument && decode(argument) })),
        },
  );
}
