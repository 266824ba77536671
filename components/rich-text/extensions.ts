import { type AnyExtension, Extension } from "@tiptap/core";
import type { Node } from "@tiptap/pm/model";
import { Decoration, DecorationSet } from "@tiptap/pm/view";
import { StarterKit } from "@tiptap/starter-kit";
import { isSafeLink } from "@/lib/core/html";

/** A page's own title is its only first-level heading. */
export const HEADING_LEVELS = [2, 3, 4] as const;

const KEPT_ELEMENTS = /^(?:p|br|hr|h[234]|strong|b|em|i|u|s|code|pre|a|ul|ol|li|blockquote)$/;
const KEPT_ATTRIBUTES: Record<string, string[]> = { a: ["href", "target", "rel", "class", "title"], ol: ["start"] };
const PLACEHOLDER = /\[\/?([a-z][\w-]*)(?:"[^"]{0,500}"|[^[\]"]){0,500}\]|\{[\p{L}\p{M}\p{N}_.-]+(?:\|[^{}]*)?\}/gu;

/** Lets a paragraph keep the direction that it came with. */
const KeptDirection = Extension.create({
  name: "keptDirection",
  addGlobalAttributes: () => [{ types: ["paragraph", "heading"], attributes: { dir: { default: null } } }],
});

export const extensions: AnyExtension[] = [
  StarterKit.configure({
    heading: { levels: [...HEADING_LEVELS] },
    trailingNode: false,
    link: {
      openOnClick: false,
      // An address among a shortcode's attributes must stay text, so links are only made on request.
      autolink: false,
      linkOnPaste: false,
      shouldAutoLink: () => false,
      isAllowedUri: (address) => !address || isSafeLink(address),
      HTMLAttributes: { target: null, rel: null },
    },
  }),
  KeptDirection,
];

/** Whether the visual editor would keep all of it. A table or a picture written through the API it would not. */
export function survivesEditing(html: string): boolean {
  const { body } = new DOMParser().parseFromString(`<body>${html}`, "text/html");
  return [...body.querySelectorAll("*")].every(
    (element) =>
      KEPT_ELEMENTS.test(element.localName) &&
      element.getAttributeNames().every((name) => name === "dir" || KEPT_ATTRIBUTES[element.localName]?.includes(name)),
  );
}

/** Tints the shortcodes and tokens, and keeps each reading left to right within right-to-left text. */
export function markPlaceholders(doc: Node, tags: readonly string[], tokens: boolean): DecorationSet {
  const marks: Decoration[] = [];
  const look = { dir: "ltr", class: "rounded-sm bg-accent-soft text-accent-text [unicode-bidi:isolate]" };
  doc.descendants(({ text = "" }, at) => {
    for (const { 0: whole, 1: tag, index } of text.matchAll(PLACEHOLDER)) {
      if (tag && text[index - 1] === "[" && text[index + whole.length] === "]") continue;
      if (tag ? tags.includes(tag) : tokens) marks.push(Decoration.inline(at + index, at + index + whole.length, look));
    }
  });
  return DecorationSet.create(doc, marks);
}
