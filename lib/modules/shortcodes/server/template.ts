import { escapeHtml } from "@/lib/core/html";
import { allowsAttribute } from "@/lib/platform/html";
import { HtmlPosition } from "../shared/html-position";
import { FIELD_PREFIX, splitTemplate } from "../shared/tokens";

export interface TemplateValues {
  /** The declared attributes, in their order. */
  attributes: Map<string, string>;
  /** HTML. */
  content: string;
  /** The record's fields as text, by path. */
  fields?: Map<string, string>;
}

/** Gives the result piece by piece, so that one that is too long can be given up early. */
export type Template = (values: TemplateValues) => Iterable<string>;

type Escape = (text: string) => string;

const ADDRESSES = new Set(["href", "src", "cite"]);
const numbered = (character: string): string => `&#${character.charCodeAt(0)};`;

/** HTML as the value of an attribute, quoted or not: its words, without its tags. */
export function flattenHtml(html: string): string {
  return html.replace(/<[^<>]*>/g, "").replace(/[\s"'<>]/g, numbered);
}

/** A whole address or style is left to the sanitiser. A part of one must not add parts of its own. */
function encoderFor({ attribute, value }: HtmlPosition): Escape {
  if (value === "empty") return (text) => text;
  if (attribute === "style") return (text) => text.replace(/[;:]/g, "");
  if (!ADDRESSES.has(attribute)) return (text) => text;
  if (value === "query") return (text) => encodeURIComponent(text.toWellFormed());
  return (text) => encodeURI(text.toWellFormed()).replace(/[?#]/g, encodeURIComponent);
}

function escapeFor(position: HtmlPosition): Escape {
  if (position.inValue) {
    const encode = encoderFor(position);
    return (text) => escapeHtml(encode(text)).replace(/\s/g, numbered);
  }
  // As in `<h{{level}}>`.
  if (position.place === "element") return (text) => (/^[a-z\d]*$/i.test(text) ? text : "");
  if (position.place === "attributes") return () => "";
  return (text) => escapeHtml(text).replace(/\r?\n/g, "<br>");
}

/** What HTML has no use for is written as `data-…`, where a style sheet can still find it. */
function writeAttributes(element: string, attributes: Map<string, string>): string {
  return [...attributes]
    .filter(([name, value]) => value && !name.startsWith("on"))
    .map(([name, value]) => `${allowsAttribute(element, name) ? "" : "data-"}${name}="${escapeHtml(value)}"`)
    .join(" ");
}

function writerFor(token: string, position: HtmlPosition): (values: TemplateValues) => string {
  const { place, element, inValue } = position;
  const escape = escapeFor(position);
  if (token === "content") {
    if (place === "text") return ({ content }) => content;
    // Content is HTML already, so its entities stand.
    return inValue ? ({ content }) => flattenHtml(content) : () => "";
  }
  if (token === "attr") {
    if (place === "element" || place === "attributes") return (it) => ` ${writeAttributes(element, it.attributes)} `;
    return (it) => escape([...it.attributes].flatMap(([name, value]) => (value ? `${name}="${value}"` : [])).join(" "));
  }
  if (token.startsWith(FIELD_PREFIX))
    return ({ fields }) => escape(fields?.get(token.slice(FIELD_PREFIX.length)) ?? "");
  return ({ attributes }) => escape(attributes.get(token.toLowerCase()) ?? "");
}

/** Tokens are found in the template alone, once, so one that arrives in a value or in content stays text. */
export function compileTemplate(template: string): Template {
  const position = new HtmlPosition();
  const pieces = splitTemplate(template);
  const writers = pieces.map((piece, index): ((values: TemplateValues) => string) => {
    if (index % 2 === 0) {
      position.feed(piece);
      return () => piece;
    }
    // As in `<{{element}}>`.
    if (position.place === "bracket") position.feed("x");
    const write = writerFor(piece, position);
    // Left empty, a value without quotes would take the next attribute for itself.
    const alone = position.place === "before_value" && /^[\s>]/.test(pieces[index + 1] ?? "");
    if (position.inValue) position.feed("x");
    return alone ? (values) => `"${write(values)}"` : write;
  });
  return function* (values) {
    for (const write of writers) yield write(values);
  };
}
