import type { Context } from "@/lib/platform/context";
import { singleton } from "@/lib/platform/singleton";
import { type Field, type FieldValue, formatValue } from "../../schema";
import { NAMING } from "../privacy/file-names";
import type { StoredCollection } from "../storage/collections";
import { fetchEdits } from "../storage/edits";
import { keyOf } from "../storage/keys";
import { fetchRecords } from "../storage/records";
import { findHolders } from "../storage/value-index";

type Eraser = (context: Context, collection: StoredCollection, ids: string[]) => Promise<void>;

export const erasers = singleton("collections.erasers", () => new Map<string, Eraser>());

/**
 * For a higher module that holds copies of people's data which carry no record's id. `erase` runs just before the
 * records go, in that transaction. Call this as the module's `server/index.ts` loads.
 */
export function beforeErasure(name: string, erase: Eraser): void {
  erasers().set(name, erase);
}

/** The names, numbers and addresses that these records have or once had, and that no record outside the trash has. */
export async function identifyingValues(
  context: Context,
  collection: StoredCollection,
  ids: string[],
): Promise<{ field: Field; text: string }[]> {
  const versions: Record<string, FieldValue | null>[] = [
    ...(await fetchRecords(context, collection, ids)).map(({ values }) => values),
    ...(await fetchEdits(context, collection, ids)).map(({ before }) => before),
  ];
  const found = [];
  for (const field of collection.fields.filter(({ type }) => NAMING.includes(type))) {
    const values = versions.map((version) => version[field.id]).filter((value) => value != null);
    const keyed = values.map((value) => ({ value, key: keyOf(field, value, context.workspace) }));
    const shared = await findHolders(
      context,
      field,
      keyed.map(({ key }) => key),
      1,
    );
    for (const { value } of keyed.filter(({ key }) => !shared.has(key))) {
      const texts =
        typeof value === "object" ? Object.values(value) : [value, formatValue(field, value, context.workspace)];
      found.push(...[...new Set(texts.map(String))].map((text) => ({ field, text })));
    }
  }
  return found;
}
