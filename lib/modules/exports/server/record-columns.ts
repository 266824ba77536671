import type { Workspace } from "@/lib/core/actor";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { type CollectionRecord, type Field, fieldText, isPrivate } from "@/lib/modules/collections/schema";
import { findFiles, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Cell } from "@/lib/platform/tables";

/** One column of an exported collection. A translatable field has one for each of the workspace's languages. */
export interface RecordColumn {
  field: Field;
  locale?: string;
}

export function recordColumns(fields: Field[], { locales }: Workspace): RecordColumn[] {
  return fields.flatMap((field) => (field.translatable ? locales.map((locale) => ({ field, locale })) : [{ field }]));
}

/** In the workspace's language rather than the reader's, so that anyone can import the file again. */
export function columnHeader({ field, locale }: RecordColumn, { locales }: Workspace): string {
  const label = localise(field.label, ...locales);
  return locale && locale !== locales[0] ? `${label} (${locale})` : label;
}

function translationsOf(value: unknown, { locales }: Workspace): Record<string, string> {
  const text = (value ?? {}) as LocalisedText;
  return typeof text === "string" ? { [locales[0] ?? ""]: text } : text;
}

/** The files that the records' image fields show. */
export function imagesOf(
  context: Context,
  fields: Field[],
  records: CollectionRecord[],
): Promise<Map<string, StoredFile>> {
  const ids = fields
    .filter(({ type }) => type === "image")
    .flatMap((field) =>
      records.map(({ values, concealed }) => !(isPrivate(field) && concealed[field.key]) && values[field.key]),
    );
  return findFiles(
    context,
    ids.filter((id) => typeof id === "string"),
  );
}

/** An image is its file's name and a relation its record's title: what a person would have typed. */
export function recordCell(
  { field, locale }: RecordColumn,
  record: CollectionRecord,
  { workspace, images }: { workspace: Workspace; images: Map<string, StoredFile> },
): Cell {
  const value = record.values[field.key];
  if (value == null) return null;
  if (Object.hasOwn(record.concealed, field.key)) return String(value);
  if (locale) return translationsOf(value, workspace)[locale];
  if (field.type === "image") return images.get(value as string)?.name;
  if (field.type === "date") return { date: value as string };
  if (["integer", "decimal", "boolean"].includes(field.type)) return value as number | boolean;
  return fieldText(field, record, workspace);
}
