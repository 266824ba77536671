import { accept, type FieldTypeDefinition, type FieldValue, refuse } from "./definition";
import { MAX_LONG_TEXT_LENGTH } from "./text";

/** What JSON.stringify writes for the characters that PostgreSQL cannot keep in jsonb. */
export const UNSTORABLE = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/;

/** Any JSON value. Text that spells an object or a list is read as one, since forms and files can send only text. */
export const json: FieldTypeDefinition = {
  label: "collections.types.json",
  icon: "braces",
  settings: ["default"],
  comparison: null,
  sortable: false,
  searchable: false,
  parse(input) {
    try {
      const value: unknown = typeof input === "string" && /^\s*[[{]/.test(input) ? JSON.parse(input) : input;
      const text = JSON.stringify(value);
      if (text.length > MAX_LONG_TEXT_LENGTH) return refuse("core.validation.too_long", { max: MAX_LONG_TEXT_LENGTH });
      return UNSTORABLE.test(text) ? refuse("core.validation.unstorable") : accept(value as FieldValue);
    } catch {
      return refuse("collections.value.json");
    }
  },
  toText: (value) => (typeof value === "string" ? value : JSON.stringify(value)),
};
