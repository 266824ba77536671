import { posix } from "node:path";
import type { Root } from "hast";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { renderHtml } from "../render";
import { pathOf } from "./names";

/** The sanitiser lets no form control through, so a task's box becomes a character. */
function drawTaskBoxes(tree: Root): void {
  visit(tree, "element", ({ tagName, properties }, index, parent) => {
    if (tagName !== "input" || !parent || index === undefined) return;
    parent.children[index] = { type: "text", value: properties.checked ? "☑" : "☐" };
  });
}

// Raw HTML is passed on as it is, because the sanitiser reads the whole result.
const toHtml = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true, footnoteLabel: " ", footnoteLabelTagName: "hr" })
  .use(() => drawTaskBoxes)
  .use(rehypeStringify, { allowDangerousHtml: true })
  .freeze();

export function decodePath(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** `file` is below its language's folder, and is what relative links start from. */
export function renderMarkdown(
  markdown: string,
  file: string,
  imageAt: (src: string) => string | undefined,
): ReturnType<typeof renderHtml> {
  function resolve(href: string): string | undefined {
    const [, target, anchor = ""] = /^([^:#?]+\.md)(#.*)?$/i.exec(href) ?? [];
    return target && pathOf(posix.join(posix.dirname(file), decodePath(target))) + anchor;
  }
  function locate(src: string): string | undefined {
    const image = imageAt(decodePath(src.replace(/[?#].*/, "")));
    return image && `/api/handbook/image?file=${encodeURIComponent(image)}`;
  }
  return renderHtml(String(toHtml.processSync(markdown)), { resolve, locate, titled: true });
}
