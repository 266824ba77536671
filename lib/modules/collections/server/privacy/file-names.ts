import { findFiles, renameFiles } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Field, type FieldType, formatValue, isPrivate } from "../../schema";
import type { StoredCollection } from "../storage/collections";
import { fold, type StoredValues } from "../storage/keys";

/** What people name photos after. */
export const NAMING: FieldType[] = ["text", "email", "phone", "integer", "auto_number"];

function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
}

function unpadded(text: string): string {
  return text.replace(/^0+(?=.)/, "");
}

/** Whether a file's name or link tells something of a private value that the record's other values do not. */
export function givesAway(path: string, values: { field: Field; text: string }[]): boolean {
  const name = wordsOf(path.replace(/^.*[/\\]/s, "").replace(/\.[a-z]{3,4}$/i, ""));
  const joined = unpadded(name.join(""));
  const open = new Set(
    values.flatMap(({ field, text }) => (isPrivate(field) || !NAMING.includes(field.type) ? [] : wordsOf(text))),
  );
  return values.some(({ field, text }) => {
    const words = isPrivate(field) && NAMING.includes(field.type) ? wordsOf(text) : [];
    const secret = words.filter((word) => !open.has(word));
    if (!secret.length) return false;
    const whole = unpadded(words.join(""));
    return (
      (whole.length > 4 ? joined.includes(whole) : joined === whole) ||
      secret.map(unpadded).some((word) => word.length > 2 && name.map(unpadded).includes(word))
    );
  });
}

/**
 * Photos are often named after a person or their number, and the library and exports show that name. One that gives
 * away a private value takes its field's key instead. Only the private fields that are `known` are compared.
 */
export async function hideFileNames<Holder extends { values: StoredValues }>(
  context: Context,
  { fields }: StoredCollection,
  records: Holder[],
  known: (field: Field, record: Holder) => boolean,
): Promise<void> {
  const naming = fields.filter(({ type }) => NAMING.includes(type));
  if (!naming.some(isPrivate)) return;
  for (const { id, key } of fields.filter(({ type }) => type === "image")) {
    const files = await findFiles(
      context,
      records.flatMap(({ values }) => (values[id] as string | undefined) ?? []),
    );
    const telling = records.flatMap((record) => {
      const file = files.get(record.values[id] as string);
      if (!file) return [];
      const values = naming
        .filter((field) => !isPrivate(field) || known(field, record))
        .map((field) => ({ field, text: formatValue(field, record.values[field.id], context.workspace) }));
      return givesAway(file.name, values) ? [file.id] : [];
    });
    await renameFiles(context, telling, key);
  }
}
