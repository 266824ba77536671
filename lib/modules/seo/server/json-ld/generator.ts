import type { Thing } from "schema-dts";
import type { LocalisedText } from "@/lib/core/localised";
import type { PageFacts } from "../facts";

/** What an editor typed for this type, by key, in the page's language. A blank is missing. */
export type Details = Partial<Record<string, string>>;

export type SchemaNode = Exclude<Thing, string>;

export interface SchemaGenerator {
  /** What editors choose it by. One of a built-in type's name replaces that. */
  type: string;
  /** For a type of your own: its name in the editor, and the details that it asks for, by key. */
  label?: LocalisedText;
  details?: Record<string, LocalisedText>;
  /** Whether a page gets it without asking. `chosen` are the types that its editor added. */
  automatic?(page: PageFacts, chosen: string[]): boolean;
  /** Blank properties are left out afterwards, and `@context` is added. */
  generate(page: PageFacts, details: Details): SchemaNode | SchemaNode[] | null;
}
