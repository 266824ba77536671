import type { Element } from "hast";
import rehypeParse from "rehype-parse";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { escapeHtml, isSafeLink } from "@/lib/core/html";
import type { TextPart, Token } from "@/lib/core/tokens";
import { env } from "@/lib/platform/env";
import type { Marks } from "./marks";

/** A place in finished HTML that a message's values go into, and how they must be written there. */
export type Slot =
  { kind: "text"; token: Token; inLink: boolean } | { kind: "attribute" | "href" | "src"; parts: TextPart[] };

export interface Filling {
  text(token: Token): string;
  isSecret(token: Token): boolean;
}

const html = unified()
  .use(rehypeParse, { fragment: true })
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
  .freeze();

/** A mail program has no page to resolve a path against. */
function absolute(address: string): string {
  if (address.startsWith("/"))
    return URL.canParse(address, env().PUBLIC_URL) ? new URL(address, env().PUBLIC_URL).href : "";
  return /^www\./i.test(address) ? `https://${address}` : address;
}

function slotAttributes({ properties }: Element, tokens: Marks<Token>, slots: Marks<Slot>): void {
  for (const [name, value] of Object.entries(properties)) {
    const parts = tokens.split(String(value));
    const isAddress = name === "href" || name === "src";
    if (parts.every((part) => typeof part === "string")) {
      if (isAddress) properties[name] = absolute(String(value));
    } else if (isAddress) properties[name] = slots.add({ kind: name, parts });
    else if (name === "alt" || name === "title") properties[name] = slots.add({ kind: "attribute", parts });
    // Escaping would not make a value safe in a style, or in anything else that has a syntax of its own.
    else delete properties[name];
  }
}

function addClass({ properties }: Element, name: string): void {
  properties.className = [...(Array.isArray(properties.className) ? properties.className : []), name];
}

/** For the layout: a link or a code with a paragraph to itself. For the plain text: a link that shows its address. */
function classify(element: Element, tokens: Marks<Token>): void {
  const [only, other] = element.children.filter((child) => child.type !== "text" || child.value.trim());
  if (!only || other) return;
  if (element.tagName === "p" && only.type === "element" && only.children.every(({ type }) => type === "text")) {
    if (only.tagName === "a" || only.tagName === "code") addClass(only, "alone");
  }
  if (element.tagName === "a" && only.type === "text") {
    const named = (text: string): string => tokens.replace(text.trim(), ({ path }) => `{${path}}`);
    if (named(only.value) === named(String(element.properties.href))) addClass(element, "bare");
  }
}

/** Turns the token marks in sanitised HTML into slots that know where they stand. */
export function placeSlots(sanitised: string, tokens: Marks<Token>, slots: Marks<Slot>): string {
  const tree = html.parse(sanitised);
  const linked = new Set<object>();
  visit(tree, (node, _index, parent) => {
    const inLink = Boolean(parent && linked.has(parent));
    if (node.type === "text")
      node.value = tokens.replace(node.value, (token) => slots.add({ kind: "text", token, inLink }));
    if (node.type !== "element") return;
    if (inLink || node.tagName === "a") linked.add(node);
    classify(node, tokens);
    slotAttributes(node, tokens, slots);
  });
  return html.stringify(tree);
}

function addressOf(kind: "href" | "src", parts: TextPart[], { text, isSecret }: Filling): string {
  // Inside a longer address, or as an image's, a secret would be sent to whoever wrote the template.
  const hasSecret = parts.some((part) => typeof part !== "string" && isSecret(part));
  if (hasSecret && (kind === "src" || parts.length > 1)) return "";
  const pieces = parts.map((part, index) => {
    if (typeof part === "string") return part;
    return index ? encodeURIComponent(text(part).toWellFormed()).replaceAll("%40", "@") : text(part).trim();
  });
  const address = absolute(pieces.join("").replace(/\p{Cc}/gu, ""));
  const protocols = kind === "src" ? ["http", "https"] : undefined;
  return URL.canParse(address) && isSafeLink(address, protocols) ? address : "";
}

/** What goes in a slot of the plain-text part. */
export function slotText(slot: Slot, filling: Filling): string {
  const { text, isSecret } = filling;
  if (slot.kind === "text") {
    const value = text(slot.token).replace(/\r\n?/g, "\n");
    // Spaces keep a mail program from joining it to an address just before it.
    return isSecret(slot.token) ? ` ${value} ` : value;
  }
  if (slot.kind !== "attribute") return addressOf(slot.kind, slot.parts, filling);
  return slot.parts.map((part) => (typeof part === "string" ? part : isSecret(part) ? "" : text(part))).join("");
}

export function slotHtml(slot: Slot, filling: Filling): string {
  const escaped = escapeHtml(slotText(slot, filling));
  if (slot.kind !== "text") return escaped;
  const link = !slot.inLink && filling.isSecret(slot.token) && addressOf("href", [slot.token], filling);
  return link ? ` <a href="${escapeHtml(link)}">${escapeHtml(link)}</a> ` : escaped.replaceAll("\n", "<br>");
}
