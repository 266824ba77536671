import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type OpeningTag, readOpeningTag } from "./read-tag";

export const MAX_TEXT_BYTES = 1024 * 1024;
export const MAX_LEVELS = 50;

export interface TagNode {
  tag: string;
  attributes: Record<string, string>;
  positional: string[];
  /** Null when the tag has no closing tag. */
  children: ShortcodeNode[] | null;
}

/** Text, or a tag. Two texts never stand side by side. */
export type ShortcodeNode = string | TagNode;

/** A `Set` of names is one, and so is a `Map` by name. */
export interface KnownTags {
  has(tag: string): boolean;
}

interface Mark {
  tag: string;
  start: number;
  end: number;
  /** Missing from a closing tag. */
  opening?: OpeningTag;
  /** For an opening tag, the mark that closes it. */
  closer?: Mark;
}

function isDoubled(text: string, start: number, end: number): boolean {
  return text[start - 1] === "[" && text[end] === "]";
}

function findMarks(text: string, known: KnownTags): Mark[] {
  const marks: Mark[] = [];
  const tried = new Uint8Array(text.length + 1);
  const pattern = /\[(\/?)([\p{L}\p{N}_-]+)/gu;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, slash, name = ""] = match;
    const [tag, start, after] = [slash ? name.toLowerCase() : name, match.index, pattern.lastIndex];
    if (!known.has(tag)) continue;
    if (slash) {
      if (text[after] === "]") marks.push({ tag, start, end: after + 1 });
      continue;
    }
    const opening = readOpeningTag(text, after, tried);
    if (!opening) continue;
    marks.push({ tag, start, end: opening.end, opening });
    pattern.lastIndex = opening.end;
  }
  return marks;
}

/** A closing tag takes the nearest open one of its name, and any opened since then stay unclosed. */
function pair(text: string, marks: Mark[]): void {
  const open: Mark[] = [];
  const counts = new Map<string, number>();
  const count = ({ tag }: Mark, change: number) => counts.set(tag, (counts.get(tag) ?? 0) + change);
  for (const mark of marks) {
    if (mark.opening?.selfClosing || isDoubled(text, mark.start, mark.end)) continue;
    if (mark.opening) {
      open.push(mark);
      count(mark, 1);
    } else if (counts.get(mark.tag)) {
      for (let last = open.pop(); last; last = open.pop()) {
        count(last, -1);
        if (last.tag !== mark.tag) continue;
        last.closer = mark;
        break;
      }
    }
  }
}

function assertSmall(text: string): void {
  const mayBeLarge = text.length * 3 > MAX_TEXT_BYTES;
  if (mayBeLarge && new TextEncoder().encode(text).length > MAX_TEXT_BYTES) {
    throw new AppError("too_large", msg("shortcodes.errors.too_large"));
  }
}

/** Splits text into the known tags and what lies between them, in time proportional to its length. */
export function parseShortcodes(text: string, known: KnownTags): ShortcodeNode[] {
  assertSmall(text);
  const marks = findMarks(text, known);
  pair(text, marks);

  const root: ShortcodeNode[] = [];
  const levels: { nodes: ShortcodeNode[]; closer: Mark }[] = [];
  let done = 0;
  const add = (node: ShortcodeNode): void => {
    const nodes = levels.at(-1)?.nodes ?? root;
    if (typeof node === "string" && typeof nodes.at(-1) === "string") nodes[nodes.length - 1] += node;
    else if (node) nodes.push(node);
  };

  for (const mark of marks) {
    const { tag, start, opening, closer } = mark;
    if (start < done) continue;
    const end = closer?.end ?? mark.end;
    if (isDoubled(text, start, end)) {
      add(text.slice(done, start - 1) + text.slice(start, end));
      done = end + 1;
    } else if (opening) {
      if (levels.length >= MAX_LEVELS) {
        throw new AppError("invalid", msg("shortcodes.errors.too_deep", { max: MAX_LEVELS }));
      }
      const nodes: ShortcodeNode[] = [];
      add(text.slice(done, start));
      add({ tag, attributes: opening.attributes, positional: opening.positional, children: closer ? nodes : null });
      if (closer) levels.push({ nodes, closer });
      done = mark.end;
    } else if (mark === levels.at(-1)?.closer) {
      add(text.slice(done, start));
      levels.pop();
      done = mark.end;
    }
  }
  add(text.slice(done));
  return root;
}

/** The text without its tags and what they enclose. */
export function stripTags(text: string, known: KnownTags): string {
  return parseShortcodes(text, known)
    .filter((node) => typeof node === "string")
    .join("");
}

/**
 * Escapes a value for HTML that is yet to be searched for tags. It can then neither make a tag nor end one, nor end
 * the quotes that it stands in.
 */
export function escapeForShortcodes(text: string): string {
  // The parser takes the usual spellings of a quote as quotes, and these long ones only as characters.
  return text.replace(/[&<>"'“”[\]\\]/g, (character) => `&#${String(character.charCodeAt(0)).padStart(4, "0")};`);
}
