import { type Message, type MessageKey, type MessageValues, msg } from "@/lib/core/messages";
import type { Field } from "../field";

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** A stored value. A blank is null, and is not stored at all; zero and false are values. */
export type FieldValue = Exclude<JsonValue, null>;

/** A `Workspace` is one. Add `locale` to write numbers, dates and choices for a reader. */
export interface Formatting {
  time_zone: string;
  locales: string[];
  locale?: string;
}

export type Checked<T = FieldValue> = { ok: true; value: T } | { ok: false; problem: Message };

export type FieldSetting =
  | "unique"
  | "default"
  | "translatable"
  | "range"
  | "length"
  | "pattern"
  | "options"
  | "relation"
  | "numbering"
  | "block_set";

export interface FieldTypeDefinition {
  label: MessageKey;
  /** A lucide icon name. */
  icon: string;
  /** What a field of this type can be given in the wizard. */
  settings: FieldSetting[];
  /** How values compare, for filters and uniqueness; null when they do not. */
  comparison: "text" | "number" | "exact" | null;
  sortable: boolean;
  searchable: boolean;
  /** Turns input that is not blank into the stored form. It accepts whatever `toText` writes. */
  parse(input: unknown, field: Field, formatting: Formatting): Checked;
  /** The exact text, for files and conversions. */
  toText(value: FieldValue, field: Field, formatting: Formatting): string;
  /** The text for a reader, where that differs. */
  display?(value: FieldValue, field: Field, formatting: Required<Formatting>): string;
}

export function accept<T>(value: T): Checked<T> {
  return { ok: true, value };
}

/** A problem never quotes the value, which may be private. */
export function refuse(key: MessageKey, values?: MessageValues): { ok: false; problem: Message } {
  return { ok: false, problem: msg(key, values) };
}

export function scalarText(input: unknown): string | null {
  if (typeof input === "string") return input.trim();
  return typeof input === "number" || typeof input === "boolean" ? String(input) : null;
}
