import { localise } from "@/lib/core/localised";
import { type CollectionRecord, type Field, fieldText, isPrivate } from "@/lib/modules/collections/schema";
import { findCollection, mayReveal, type ReadRecord, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { MailValue } from "./render/values";

/** A field as a token: `name`, or `team.name` through a relation. */
export interface FieldToken {
  name: string;
  label: string;
  field: Field;
  via?: Field;
  private: boolean;
  /** Whether the actor may see its real value. */
  revealable: boolean;
}

export async function fieldTokens(context: Context, collection: StoredCollection): Promise<FieldToken[]> {
  const { actor, workspace } = context;
  const tokens: FieldToken[] = [];
  function add(field: Field, via?: Field): void {
    if (field.type === "image") return;
    const path = via ? [via, field] : [field];
    tokens.push({
      field,
      via,
      name: path.map(({ key }) => key).join("."),
      label: path.map(({ label }) => localise(label, actor.locale, ...workspace.locales)).join(" › "),
      private: path.some(isPrivate),
      revealable: path.every((each) => mayReveal(actor, each, collection.privacy_settings)),
    });
  }
  for (const field of collection.fields) add(field);
  for (const via of collection.fields.filter(({ type }) => type === "relation")) {
    for (const field of (await findCollection(context, via.collection ?? ""))?.fields ?? []) add(field, via);
  }
  return tokens;
}

/** For `readRecords`, so that only the private values that are used are revealed and logged. */
export function readingOf(tokens: FieldToken[]): { fields: string[]; related: boolean } {
  return {
    fields: tokens.flatMap(({ field, via }) => (via ? [via.id, field.id] : field.id)),
    related: tokens.some(({ via }) => via),
  };
}

function valueOf({ workspace }: Context, field: Field, record: CollectionRecord, locale: string): MailValue {
  const value = record.values[field.key];
  const text = fieldText(field, record, { ...workspace, locale });
  if (value == null || Object.hasOwn(record.concealed, field.key)) return text;
  if (field.type === "date" || field.type === "datetime") return { date: String(value), text };
  // A whole number is as often an identifier as an amount.
  return field.type === "integer" ? String(value) : text;
}

/** `{name}` is the record's title, unless a field has that key. */
export function recordValues(
  context: Context,
  tokens: FieldToken[],
  record: ReadRecord,
  locale: string,
): [string, MailValue][] {
  const values = tokens.map(({ name, field, via }): [string, MailValue] => {
    if (!via) return [name, valueOf(context, field, record, locale)];
    const related = Object.hasOwn(record.related, via.key) ? record.related[via.key] : undefined;
    return [name, related ? valueOf(context, field, related, locale) : ""];
  });
  return [["name", record.title], ...values];
}
