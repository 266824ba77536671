/** One name in the forms that source code needs. */
export interface CodeName {
  /** `price-table`: files and URLs. */
  kebab: string;
  /** `price_table`: stored keys, columns and catalogue keys. */
  snake: string;
  /** `priceTable` */
  camel: string;
  /** `PriceTable` */
  pascal: string;
  /** `Price table` */
  label: string;
}

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** Reads any of the five forms. */
export function codeName(text: string): CodeName {
  const words = text
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  const pascal = words.map(capitalised).join("");
  return {
    kebab: words.join("-"),
    snake: words.join("_"),
    camel: pascal.charAt(0).toLowerCase() + pascal.slice(1),
    pascal,
    label: capitalised(words.join(" ")),
  };
}

const RESERVED = new Set(
  [
    // JavaScript's and TypeScript's keywords.
    "arguments await break case catch class const continue debugger default delete do else enum eval export extends",
    "false finally for function if implements import in instanceof interface let new null package private protected",
    "public return static super switch this throw true try typeof undefined var void while with yield",
    // What every object inherits.
    "constructor prototype hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf",
    // Files that mean something already, to a bundler or to Windows.
    "index aux con nul prn",
  ].flatMap((line) => line.split(" ")),
);

/** Whether the name cannot be that of a variable, an object's key or a file. */
export function isReservedName({ camel }: CodeName): boolean {
  return RESERVED.has(camel) || /^(com|lpt)\d$/.test(camel);
}
