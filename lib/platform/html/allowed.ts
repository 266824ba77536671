import type { Options } from "rehype-sanitize";
import { LINK_PROTOCOLS } from "@/lib/core/html";

const words = (text: string): string[] => text.trim().split(/\s+/);

const CELL = words("colSpan rowSpan scope headers vAlign bgColor width height");

/** By element, in hast's spelling. The old table attributes are what mail programs understand. */
const ATTRIBUTES: Record<string, string[]> = {
  "*": words(`className title lang dir role align style data*
    ariaLabel ariaLabelledBy ariaDescribedBy ariaHidden ariaCurrent`),
  a: words("href hrefLang rel download"),
  img: words("src alt width height loading"),
  blockquote: ["cite"],
  q: ["cite"],
  time: ["dateTime"],
  ol: words("start reversed type"),
  li: ["value"],
  details: ["open"],
  progress: words("value max"),
  meter: words("value min max low high optimum"),
  table: words("width border cellPadding cellSpacing bgColor"),
  col: words("span width"),
  colgroup: ["span"],
  tr: words("vAlign bgColor"),
  td: CELL,
  th: CELL,
};

/** Nothing here runs script, frames a page or posts a form. */
export const ALLOWED: Options = {
  tagNames: words(`a abbr address article aside b bdi bdo blockquote br caption cite code col colgroup dd del details
    dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li mark meter nav ol p pre
    progress q rp rt ruby s samp section small span strong sub summary sup table tbody td tfoot th thead time tr u ul
    var wbr`),
  // Any other element gives way to its content. These take theirs with them.
  strip: words(`script style template iframe noscript noembed noframes object embed svg math title textarea select
    xmp plaintext`),
  attributes: {
    ...ATTRIBUTES,
    // An id becomes a property of `window`, where scripts keep their own under `_` and `$`.
    "*": [...(ATTRIBUTES["*"] ?? []), ["id", /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u]],
    a: [...(ATTRIBUTES.a ?? []), ["target", "_blank"]],
  },
  protocols: { href: LINK_PROTOCOLS, src: ["http", "https"], cite: ["http", "https"] },
  ancestors: {},
  required: {},
  clobber: [],
};

/** Whether the sanitiser knows an attribute, spelled as in HTML, on that element. */
export function allowsAttribute(element: string, name: string): boolean {
  if (name === "class" || name.startsWith("data-")) return true;
  const { attributes } = ALLOWED;
  const own = attributes && Object.hasOwn(attributes, element) ? attributes[element] : [];
  return [...(attributes?.["*"] ?? []), ...(own ?? [])].some(
    (entry) => (typeof entry === "string" ? entry : entry[0]).toLowerCase() === name.replaceAll("-", ""),
  );
}
