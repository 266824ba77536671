import type { Element, Nodes, Root, RootContent } from "hast";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { escapeHtml } from "@/lib/core/html";
import { ALLOWED } from "./allowed";
import { parseHtml } from "./parse";
import { safeStyle } from "./style";

const applyAllowList = rehypeSanitize(ALLOWED);
const writer = unified()
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
  .freeze();

const TAG_OR_BRACKET = /<([^">]*(?:"[^"]*"[^">]*)*)>|>/g;
const BREAKS_TEXT = /^(?:p|div|br|hr|h\d|li|d[dt]|t[dhr]|pre|blockquote|(?:fig)?caption|summary|section|article)$/;

function eachElement(node: Nodes, change: (element: Element) => void): void {
  if (node.type === "element") change(node);
  if ("children" in node) for (const child of node.children) eachElement(child, change);
}

const isUnknown = ({ tagName }: Element): boolean =>
  ![ALLOWED.tagNames, ALLOWED.strip].some((it) => it?.includes(tagName));

function unwrapUnknown<Node extends RootContent>(nodes: Node[], into: Node[] = []): Node[] {
  for (const node of nodes) {
    if (node.type !== "element") into.push(node);
    else if (isUnknown(node)) unwrapUnknown(node.children as Node[], into);
    else into.push({ ...node, children: unwrapUnknown(node.children) });
  }
  return into;
}

/** The library unwraps unknown elements too, but overflows the stack on one with a hundred thousand children. */
function removeDisallowed(tree: Root): Root {
  return applyAllowList({ ...tree, children: unwrapUnknown(tree.children) });
}

/** The allow list compares protocols exactly, and would drop ` HTTPS://…`. */
function tidyAddresses({ properties }: Element): void {
  for (const name of ["href", "src", "cite"]) {
    const address = properties[name];
    if (typeof address === "string") properties[name] = address.trim().replace(/^[a-z]+:/i, (it) => it.toLowerCase());
  }
}

function restrict({ tagName, properties }: Element): void {
  if (properties.style !== undefined) properties.style = safeStyle(String(properties.style)) || undefined;
  if (tagName === "img") properties.alt ??= "";
  if (properties.target) {
    const rel = Array.isArray(properties.rel) ? properties.rel : [];
    properties.rel = [...new Set([...rel.filter((each) => each !== "opener"), "noopener"])];
  }
}

/** The project's one sanitiser, for a tree that is already parsed, such as one made from Markdown. */
export function sanitiseTree(tree: Root): Root {
  eachElement(tree, tidyAddresses);
  const clean = removeDisallowed(tree);
  eachElement(clean, restrict);
  return clean;
}

/**
 * Makes anybody's HTML safe to serve. In the result, `<` and `>` are only ever the ends of a tag, so
 * nothing in a text or a value can be taken for markup by whatever reads it next.
 */
export function sanitiseHtml(html: string, maxElements?: number): string {
  return writer
    .stringify(sanitiseTree(parseHtml(html, maxElements)))
    .replace(TAG_OR_BRACKET, (_, inside?: string) =>
      inside === undefined ? "&gt;" : `<${inside.replace(/[<>]/g, escapeHtml)}>`,
    );
}

function partsOf(tree: Root): string[] {
  const parts: string[] = [];
  eachElement(tree, ({ tagName, properties }) => {
    parts.push(`<${tagName}>`);
    for (const [name, value] of Object.entries(properties)) {
      if (name !== "style") parts.push(name.toLowerCase());
      else parts.push(...(String(value ?? "").match(/(?<=(?:^|;)\s{0,20})[a-z-]+(?=\s*:)/gi) ?? []));
    }
  });
  return parts;
}

/** The elements, attributes and style properties that sanitising would take out, to tell their author. */
export function removedFrom(html: string, maxElements?: number): string[] {
  const tree = parseHtml(html, maxElements);
  const counts = new Map<string, number>();
  for (const part of partsOf(tree)) counts.set(part, (counts.get(part) ?? 0) + 1);
  for (const part of partsOf(sanitiseTree(tree))) counts.set(part, (counts.get(part) ?? 0) - 1);
  return [...counts].flatMap(([part, lost]) => (lost > 0 ? part : []));
}

function textOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  const text = "children" in node ? node.children.map(textOf).join("") : "";
  return node.type === "element" && BREAKS_TEXT.test(node.tagName) ? ` ${text} ` : text;
}

/** The words that a reader would see, on one line. It is text, so escape it for where it goes. */
export function htmlToText(html: string, maxElements?: number): string {
  return textOf(removeDisallowed(parseHtml(html, maxElements)))
    .replace(/\s+/g, " ")
    .trim();
}

export const readers = { sanitiseHtml, htmlToText, removedFrom };
