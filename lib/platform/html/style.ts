/** Nothing that lifts an element out of its place, so content cannot cover the page around it. */
const PROPERTY = new RegExp(
  `^(?:${[
    "(?:background|border|margin|padding|font|text|flex|grid|align|justify|column|overflow|object)(?:-[a-z]+){0,3}",
    "(?:min-|max-)?(?:width|height|inline-size|block-size)",
    "color|display|gap|row-gap|float|clear|opacity|direction|aspect-ratio|box-shadow|box-sizing|table-layout",
    "line-height|letter-spacing|word-spacing|word-break|white-space|vertical-align|list-style(?:-type|-position)?",
  ].join("|")})$`,
);

/** Without backslashes, colons or braces, a value can neither hide a name nor start a rule. */
const VALUE = /^[\p{L}\p{N}\s#%.,()+*/'"!_-]{1,500}$/u;
const FUNCTIONS = new Set(
  "rgb rgba hsl hsla oklch color-mix calc min max clamp var repeat minmax linear-gradient radial-gradient".split(" "),
);

function isSafeValue(value: string): boolean {
  if (!VALUE.test(value) || value.includes("/*")) return false;
  return [...value.matchAll(/([\w-]*)\(/g)].every(([, name]) => !name || FUNCTIONS.has(name.toLowerCase()));
}

/** The declarations of a `style` attribute that only change how the element looks, and load nothing. */
export function safeStyle(style: string): string {
  return style
    .split(";")
    .map((declaration) => declaration.trim())
    .filter((declaration) => {
      const [property = "", ...value] = declaration.split(":");
      return PROPERTY.test(property.trim().toLowerCase()) && isSafeValue(value.join(":").trim());
    })
    .join("; ");
}
