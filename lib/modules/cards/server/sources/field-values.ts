import type { Actor } from "@/lib/core/actor";
import { localise } from "@/lib/core/localised";
import {
  type Field,
  fieldText,
  fieldTypes,
  isPrivate,
  type PrivacySettings,
  type ShownValues,
} from "@/lib/modules/collections/schema";
import { mayReveal } from "@/lib/modules/collections/server";
import type { SourceField } from "../../shared/source";

const TYPES: Partial<Record<Field["type"], SourceField["type"]>> = { image: "image", date: "date", datetime: "date" };

export function toSourceField(actor: Actor, field: Field, settings?: PrivacySettings): SourceField {
  return {
    id: field.id,
    key: field.key,
    label: localise(field.label, actor.locale, ...actor.workspace.locales),
    type: TYPES[field.type] ?? "text",
    sortable: fieldTypes[field.type].sortable && !isPrivate(field),
    privacy: isPrivate(field) ? (mayReveal(actor, field, settings) ? "revealable" : "hidden") : undefined,
  };
}

/** Cards are in the workspace's language, whoever prints them. */
export function printedValue({ workspace }: Actor, field: Field, shown: ShownValues): string | undefined {
  const value = shown.values[field.key];
  // An unticked box is empty, so that it hides the elements that depend on it.
  if (value == null || value === false) return undefined;
  if (field.type === "image" && Object.hasOwn(shown.concealed, field.key)) return undefined;
  // A whole number is as often an identifier as an amount, and a barcode cannot hold "1,024".
  if (TYPES[field.type] || field.type === "integer") return String(value);
  return fieldText(field, shown, { ...workspace, locale: workspace.locales[0] });
}
