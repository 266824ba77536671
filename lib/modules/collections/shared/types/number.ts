import type { Field } from "../field";
import { accept, type Checked, type FieldTypeDefinition, refuse, scalarText } from "./definition";

const NUMBER = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

function significantDigits(text: string): string {
  const digits = text.replace(/e.*$/i, "").replace(/\D/g, "");
  return digits.replace(/^0+/, "").replace(/0+$/, "");
}

function checkNumber(input: unknown, { min, max }: Field, whole: boolean): Checked {
  const text = scalarText(input);
  const wrongType = () => refuse("core.validation.type", { expected: whole ? "int" : "number" });
  if (text === null || text.length > 400 || !NUMBER.test(text)) return wrongType();
  const value = Number(text) + 0;
  // A double would round these silently, and a rounded account number is a different account.
  const rounded = text !== String(value) && significantDigits(text) !== significantDigits(String(value));
  if (rounded || !Number.isFinite(value)) return refuse("collections.value.precision");
  if (whole && !Number.isInteger(value)) return wrongType();
  if (whole && !Number.isSafeInteger(value)) return refuse("collections.value.precision");
  if (min !== undefined && value < Number(min)) return refuse("core.validation.too_small", { min: Number(min) });
  if (max !== undefined && value > Number(max)) return refuse("core.validation.too_big", { max: Number(max) });
  return accept(value);
}

export const integer: FieldTypeDefinition = {
  label: "collections.types.integer",
  icon: "hash",
  settings: ["unique", "default", "range"],
  comparison: "number",
  sortable: true,
  searchable: true,
  parse: (input, field) => checkNumber(input, field, true),
  // Not grouped for readers: whole numbers are as often years and ids as amounts.
  toText: String,
};

export const decimal: FieldTypeDefinition = {
  ...integer,
  label: "collections.types.decimal",
  icon: "calculator",
  parse: (input, field) => checkNumber(input, field, false),
  display: (value, _field, { locale }) => value.toLocaleString(locale, { maximumFractionDigits: 20 }),
};

export const autoNumber: FieldTypeDefinition = {
  ...integer,
  label: "collections.types.auto_number",
  icon: "list-ordered",
  settings: ["numbering"],
  parse(input, field) {
    const { prefix = "" } = field;
    const prefixed = typeof input === "string" && input.trim().toLowerCase().startsWith(prefix.toLowerCase());
    return checkNumber(prefixed ? input.trim().slice(prefix.length) : input, { ...field, min: 1, max: 1e15 }, true);
  },
  toText: (value, { prefix = "", digits = 1 }) => prefix + String(value).padStart(digits, "0"),
};
