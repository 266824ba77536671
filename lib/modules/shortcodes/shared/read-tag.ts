export interface OpeningTag {
  attributes: Record<string, string>;
  positional: string[];
  selfClosing: boolean;
  /** Just past its `]`. */
  end: number;
}

// Rich text spells spaces and quotes as entities, and word processors curl the quotes.
const SPACE = /(?:[\s\u200b]|&nbsp;|&#160;|&#xa0;)*/iy;
const WORD_END = /[\s\u200b[\]]|&nbsp;|&#160;|&#xa0;|$/gi;
const NAME = /([\w-]+)(?:\s|&nbsp;){0,4}=(?:(?:\s|&nbsp;){1,4}(?=["'“]|&quot;))?/y;
const QUOTE = /["'“]|&quot;|&apos;|&#0?39;|&#x27;/y;
const ENTITY = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7})|#x([\da-f]{1,6}));/gi;
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function decode(value: string): string {
  return value.replace(ENTITY, (_, name?: string, decimal?: string, hex?: string) => {
    if (name) return NAMED[name.toLowerCase()] ?? "";
    const code = decimal ? Number(decimal) : parseInt(hex ?? "", 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : "\ufffd";
  });
}

function readQuoted(text: string, from: number, opener: string): { value: string; end: number } | null {
  const closer = opener === "“" ? "”" : opener;
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(closer, at)) {
      return { value: text.slice(from, at).replace(/\\(["'\\]|&quot;)/g, "$1"), end: at + closer.length };
    }
    if (text.startsWith(opener, at)) break;
    if (text[at] === "\\") at++;
  }
  return null;
}

/**
 * Reads from the end of a tag's name to its `]`, or gives null if it has none. `tried` marks the places where an
 * attribute has been looked for: reaching one again means that a reading failed from there, and so would this one.
 * That is what keeps text full of unfinished tags from being read once for each.
 */
export function readOpeningTag(text: string, from: number, tried: Uint8Array): OpeningTag | null {
  const named = new Map<string, string>();
  const positional: string[] = [];
  let selfClosing = false;
  for (let at = from; ;) {
    if (tried[at]) return null;
    tried[at] = 1;
    at += matchAt(SPACE, text, at)?.[0].length ?? 0;
    if (text[at] === "]") return { attributes: Object.fromEntries(named), positional, selfClosing, end: at + 1 };
    if (text[at] === "[" || at >= text.length) return null;

    const name = matchAt(NAME, text, at);
    at += name?.[0].length ?? 0;
    const quote = matchAt(QUOTE, text, at)?.[0];
    const end = quote ? at : (matchAt(WORD_END, text, at)?.index ?? text.length);
    const read = quote ? readQuoted(text, at + quote.length, quote) : { value: text.slice(at, end), end };
    if (!read) return null;
    at = read.end;

    const loneSlash = !name && read.value === "/";
    selfClosing = !quote && (loneSlash || (read.value.endsWith("/") && text[at] === "]"));
    const value = decode(selfClosing ? read.value.slice(0, -1) : read.value);
    if (name?.[1]) named.set(name[1].toLowerCase(), value);
    else if (quote || value) positional.push(value);
  }
}
