import { createHash } from "node:crypto";
import { type Field, fieldTypes, type FieldValue, formatValue, type Formatting, isPrivate } from "../../schema";

/** By field id, without blanks. */
export type StoredValues = Record<string, FieldValue>;

/** Well inside a B-tree's limit on the size of an entry, in any script. */
const MAX_KEY_LENGTH = 200;
const PLAIN = /^[ -~]*$/;
/** Latin accents, and Hebrew and Arabic vowel marks. The marks of Indic scripts and Thai are letters, and stay. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g;
const LETTERS: Record<string, string> = { ø: "o", ł: "l", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

const bits = Buffer.alloc(8);

function lowerCase(text: string): string {
  return text.toLowerCase().normalize("NFC").replaceAll("ς", "σ");
}

/** Without case or accents. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  const bare = lowerCase(text.normalize("NFKD").replace(ACCENTS, ""));
  return bare.replace(/[øłđıßæœ]/g, (letter) => LETTERS[letter] ?? letter);
}

/** Sorts without case or accents, and is equal only for texts that differ in case alone. */
function textKey(text: string): string {
  const folded = fold(text);
  const lower = PLAIN.test(text) ? folded : lowerCase(text);
  const key = folded === lower ? folded : `${folded}\u0001${lower}`;
  if (key.length <= MAX_KEY_LENGTH) return key;
  return key.slice(0, MAX_KEY_LENGTH).toWellFormed() + createHash("sha256").update(lower).digest("base64url");
}

/** A double's bits, turned so that their byte order is the numbers' order. */
function numberKey(value: number): string {
  bits.writeDoubleBE(value + 0);
  if (value < 0) bits.forEach((byte, index) => (bits[index] = ~byte));
  else bits[0] = bits.readUInt8(0) | 0x80;
  return bits.toString("hex");
}

/** What two values share when the unique rule, filters and lookups treat them as the same. */
export function keyOf(field: Field, value: FieldValue, formatting: Formatting): string {
  const { comparison, toText } = fieldTypes[field.type];
  if (comparison === "text") return textKey(typeof value === "string" ? value : toText(value, field, formatting));
  if (comparison === "number") return numberKey(value as number);
  return comparison === "exact" ? String(value) : "";
}

export function keysOf(field: Field, value: FieldValue, formatting: Formatting): string[] {
  if (field.type !== "multi_select") return [keyOf(field, value, formatting)];
  return [...new Set((value as string[]).map(textKey))];
}

/** Records in the trash are indexed apart, so that they free their unique values and leave every count. */
export function indexName(field: Pick<Field, "id">, trashed = false): string {
  return trashed ? `~${field.id}` : field.id;
}

function spellings(field: Field, value: FieldValue, formatting: Formatting): string[] {
  if (field.translatable && typeof value === "object") return Object.values(value) as string[];
  if (field.type === "phone") return [value as string, (value as string).replace(/\D/g, "")];
  if (!field.options?.length) return [formatValue(field, value, formatting)];
  const chosen = field.options.filter((option) => [value].flat().includes(option.value));
  return chosen.flatMap(({ value: stored, label }) => [
    ...new Set([stored, ...(typeof label === "string" ? [label] : Object.values(label))]),
  ]);
}

/** Private fields are left out, so that no search can probe them. */
export function searchText(fields: Field[], values: StoredValues, formatting: Formatting): string {
  const parts: string[] = [];
  for (const field of fields) {
    const value = values[field.id];
    if (value === undefined || !fieldTypes[field.type].searchable || isPrivate(field)) continue;
    parts.push(...spellings(field, value, formatting));
  }
  return parts.map(fold).join("\n");
}
