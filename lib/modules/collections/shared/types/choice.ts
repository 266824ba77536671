import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import type { Field, FieldOption } from "../field";
import { accept, type Checked, type FieldTypeDefinition, type Formatting, refuse, scalarText } from "./definition";

const YES = new Set(["true", "yes", "y", "1", "on"]);
const NO = new Set(["false", "no", "n", "0", "off"]);
const MAX_OPTIONS_NAMED = 12;
const MAX_CHOICES = 200;

export const boolean: FieldTypeDefinition = {
  label: "collections.types.boolean",
  icon: "toggle-left",
  settings: ["default"],
  comparison: "exact",
  sortable: true,
  searchable: false,
  parse(input) {
    const word = scalarText(input)?.toLowerCase() ?? "";
    return YES.has(word) || NO.has(word) ? accept(YES.has(word)) : refuse("collections.value.boolean");
  },
  toText: String,
  display: (value, _field, { locale }) => translate(msg(value ? "collections.yes" : "collections.no"), locale),
};

function namesOf({ value, label }: FieldOption): string[] {
  return [value, ...(typeof label === "string" ? [label] : Object.values(label))];
}

/** Spreadsheets hold labels as often as values, and in any case. */
function findOption(text: string, options: FieldOption[] = []): FieldOption | undefined {
  const lower = text.toLowerCase();
  return (
    options.find((option) => option.value === text) ??
    options.find((option) => namesOf(option).some((name) => name.toLowerCase() === lower))
  );
}

function checkChoice(input: unknown, { options = [] }: Field): Checked<string> {
  const text = scalarText(input);
  if (text === null) return refuse("core.validation.type", { expected: "string" });
  if (!options.length) {
    if (text.includes("\0") || !text.isWellFormed()) return refuse("core.validation.unstorable");
    return text.length > 200 ? refuse("core.validation.too_long", { max: 200 }) : accept(text);
  }
  const option = findOption(text, options);
  if (option) return accept(option.value);
  const named = options.slice(0, MAX_OPTIONS_NAMED).map(({ value }) => value);
  return refuse("core.validation.one_of", {
    options: [...named, ...(options.length > named.length ? ["…"] : [])].join(", "),
  });
}

function labelOf(value: unknown, { options }: Field, { locale, locales }: Required<Formatting>): string {
  return localise(options?.find((option) => option.value === value)?.label, locale, ...locales) || String(value);
}

export const select: FieldTypeDefinition = {
  label: "collections.types.select",
  icon: "circle-chevron-down",
  settings: ["unique", "default", "options"],
  comparison: "text",
  sortable: true,
  searchable: true,
  parse: checkChoice,
  toText: String,
  display: labelOf,
};

/** Splits at semicolons, or else at commas. A backslash keeps either inside a choice. */
function splitChoices(text: string, field: Field): string[] {
  if (findOption(text, field.options)) return [text];
  const part = /(?<!\\)(?:\\\\)*;/.test(text) ? /(?:\\.|[^;])+/gs : /(?:\\.|[^,])+/gs;
  return (text.match(part) ?? []).map((choice) => choice.replace(/\\([\\;,])/g, "$1"));
}

export const multiSelect: FieldTypeDefinition = {
  ...select,
  label: "collections.types.multi_select",
  icon: "list-checks",
  settings: ["default", "options"],
  sortable: false,
  parse(input, field) {
    if (typeof input === "string" && input.length > MAX_CHOICES * 200)
      return refuse("core.validation.too_many", { max: MAX_CHOICES });
    const items: unknown[] = typeof input === "string" ? splitChoices(input.trim(), field) : [input].flat();
    if (items.length > MAX_CHOICES) return refuse("core.validation.too_many", { max: MAX_CHOICES });
    const chosen = new Set<string>();
    for (const item of items.filter((each) => scalarText(each) !== "")) {
      const checked = checkChoice(item, field);
      if (!checked.ok) return checked;
      chosen.add(checked.value);
    }
    return accept(chosen.size ? [...chosen] : "");
  },
  toText: (value) => (value as string[]).map((choice) => choice.replace(/[\\;,]/g, "\\$&")).join("; "),
  display: (value, field, formatting) => (value as string[]).map((each) => labelOf(each, field, formatting)).join(", "),
};
