import type { TagNode } from "../schema";

const OPENING = /^<p(?:\s[^<>]*)?>$/;

/** Where the text's last tag starts, if that is an opening `<p>` with nothing after it. */
function paragraphStart(text: string): number | null {
  const start = text.lastIndexOf("<");
  return start >= 0 && OPENING.test(text.slice(start).trimEnd()) ? start : null;
}

const endsParagraph = (text: string): boolean => text.trimStart().startsWith("</p>");
const afterParagraph = (text: string): string => text.trimStart().slice("</p>".length);

/**
 * A rich-text editor puts every line in a `<p>`. When a tag and its closing tag each have a line to themselves, this
 * takes those two paragraphs away, so that the tag encloses whole paragraphs and not the halves of two.
 */
export function liftOutOfParagraphs(nodes: (string | TagNode)[]): void {
  nodes.forEach((node, index) => {
    if (typeof node === "string" || !node.children) return;
    const { children } = node;
    const [before, first, last, after] = [nodes[index - 1], children[0], children.at(-1), nodes[index + 1]];
    if (typeof before === "string" && typeof first === "string" && typeof last === "string") {
      const [outer, inner] = [paragraphStart(before), paragraphStart(last)];
      if (outer !== null && inner !== null && typeof after === "string" && [first, after].every(endsParagraph)) {
        nodes[index - 1] = before.slice(0, outer);
        nodes[index + 1] = afterParagraph(after);
        children[children.length - 1] = last.slice(0, inner);
        children[0] = afterParagraph(children[0] as string);
      }
    }
    liftOutOfParagraphs(children);
  });
}

/** A block cannot stand in a paragraph, so one that a tag puts there leaves an empty paragraph on each side. */
export function dropEmptyParagraphs(sanitised: string): string {
  return sanitised.replace(/<p(?: (?:dir|style)="[^"]*")*>\s*<\/p>/g, "");
}
