import type { Element, ElementContent, Nodes, Root, RootContent } from "hast";
import { toText } from "hast-util-to-text";
import rehypeSlug from "rehype-slug";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { SKIP, visit } from "unist-util-visit";
import { sanitiseTree } from "@/lib/platform/html";
import { parseHtml } from "@/lib/platform/html/parse";
import type { Passage, Rendered } from "./source";

const addHeadingIds = rehypeSlug();
const writer = unified().use(rehypeStringify).freeze();

/** No class or style: the admin's own classes would let a page cover the screen around it. */
const KEPT = new Set(["href", "title", "lang", "dir", "align", "start", "colSpan", "rowSpan", "open", "dateTime"]);
const FOOTNOTE_ID = /^user-content-/;
/** The shell's `<main>` has it. */
const TAKEN_ID = "content";
const OUTSIDE_WORKSPACE = /^\/(?:\/|(?:admin|account|api|w|c)(?:[/?#]|$))/;
/** Text cannot hold `<`, nor an attribute's value `"`, so only a link that was marked here matches. */
const ADMIN_LINK = /<(a|img) data-admin="" (href|src)="([^"#]*)/g;

interface RenderOptions {
  /** The admin path for a relative link, if it has one. */
  resolve?(href: string): string | undefined;
  /** The admin path that serves an image with no host, if there is such an image. */
  locate?(src: string): string | undefined;
}

function element(tagName: string, properties: Element["properties"], children: Element["children"]): Element {
  return { type: "element", tagName, properties, children };
}

function levelOf(node: RootContent): number {
  return node.type === "element" ? Number(/^h([1-6])$/.exec(node.tagName)?.[1] ?? 0) : 0;
}

function wordsOf(node: Nodes): string {
  return toText(node).replace(/\s+/g, " ").trim();
}

/** The admin's policy loads nothing over plain HTTP. */
function imageOrWords({ properties }: Element, locate: RenderOptions["locate"]): ElementContent {
  const { src = "", alt = "", title } = properties;
  const rest = { alt, title, loading: "lazy" };
  if (String(src).startsWith("https://")) return element("img", { src, ...rest }, []);
  const path = locate?.(String(src));
  return path ? element("img", { dataAdmin: "", src: path, ...rest }, []) : { type: "text", value: String(alt) };
}

function tidy(tree: Root, { resolve, locate }: RenderOptions): string[] {
  const links: string[] = [];
  visit(tree, "element", (node, index, parent) => {
    if (node.tagName === "img" && parent && index !== undefined) {
      parent.children[index] = imageOrWords(node, locate);
      return SKIP;
    }
    const kept = Object.entries(node.properties).filter(
      ([name, value]) => KEPT.has(name) || (name === "id" && FOOTNOTE_ID.test(String(value))),
    );
    node.properties = Object.fromEntries(kept);
    if (node.tagName === "h1") node.tagName = "h2";
    if (node.tagName === "pre" || node.tagName === "code") node.properties.dir = "ltr";
    const { href } = node.properties;
    if (typeof href !== "string") return undefined;
    const path = href.startsWith("/") && !OUTSIDE_WORKSPACE.test(href) ? href : resolve?.(href);
    if (path) node.properties = { dataAdmin: "", href: path };
    else if (/^(https?:)?\/\//.test(href)) node.properties = { href, target: "_blank", rel: ["noreferrer"] };
    if (path || href.startsWith("#")) links.push(path ?? href);
    return undefined;
  });
  return links;
}

function passagesOf(tree: Root): Passage[] {
  const passages: Passage[] = [{ text: "" }];
  for (const node of tree.children) {
    const [level, text, last] = [levelOf(node), wordsOf(node), passages.at(-1)];
    if (level && text && node.type === "element") {
      if (node.properties.id === TAKEN_ID) node.properties.id = `${TAKEN_ID}-0`;
      passages.push({ heading: { id: String(node.properties.id), text, level }, text: "" });
    } else if (last && text) last.text += last.text ? ` ${text}` : text;
  }
  return passages;
}

/** Gives each heading its anchor, and each block of code or table a frame to scroll in. */
function furnish(tree: Root): void {
  visit(tree, "element", (node, index, parent) => {
    if (levelOf(node) && node.properties.id) {
      const anchor = { href: `#${node.properties.id}`, dataAnchor: "", ariaHidden: "true", tabIndex: -1 };
      node.children.push(element("a", anchor, []));
    }
    if (!parent || index === undefined || !["pre", "table"].includes(node.tagName)) return undefined;
    const frame = node.tagName === "pre" ? { dataCode: "", dir: "ltr" } : { dataTable: "", tabIndex: 0 };
    parent.children[index] = element("div", frame, [node]);
    return SKIP;
  });
}

/** Makes a page of anybody's HTML. Its first-level heading, if it opens with one, comes back as `title`. */
export function renderHtml(
  html: string,
  options: RenderOptions & { titled?: boolean } = {},
): Rendered & { title?: string } {
  const tree = sanitiseTree(parseHtml(html));
  const first = tree.children.find((node) => node.type !== "text" || node.value.trim());
  const title = options.titled && first && levelOf(first) === 1 ? wordsOf(first) : undefined;
  if (title !== undefined) tree.children = tree.children.filter((node) => node !== first);
  const links = tidy(tree, options);
  addHeadingIds(tree);
  const passages = passagesOf(tree);
  furnish(tree);
  return { title, html: writer.stringify(tree).trim(), passages, links };
}

/** Points a page's links and images at one workspace. `query` goes on those that stay in the handbook. */
export function placeLinks(html: string, slug: string, query: string): string {
  return html.replace(ADMIN_LINK, (_, tag: string, name: string, path: string) => {
    const kept = path.startsWith("/handbook") && !path.includes("?") ? query : "";
    return `<${tag} ${name}="/admin/${slug}${path}${kept}`;
  });
}
