import { invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { type Collection, type Field, findField } from "@/lib/modules/collections/schema";
import { loadCollections } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { isLookupField, RECORD_ID, resolveFieldPath } from "../schema";
import { renameFieldPaths } from "../shared/tokens";
import type { WorkspaceTag } from "./tags";

/** For naming fields to someone who may read tags but not records. */
export function blueprintsOf(context: Context): Promise<Collection[]> {
  return loadCollections({ ...context, actor: systemActor(context.workspace) });
}

/** People write fields' keys, and ids are stored, so that a tag outlives the renaming of a field. */
export function nameFieldsBy<T extends WorkspaceTag>(name: "id" | "key", tag: T, collections: Collection[]): T {
  const { source, template } = tag;
  const collection = collections.find(({ key }) => key === source?.collection);
  if (!source || !collection) return tag;
  const pathOf = (fields: Field[] | null) => fields?.map((field) => field[name]).join(".");
  return {
    ...tag,
    source: { ...source, field: findField(collection, source.field)?.[name] ?? source.field },
    template: renameFieldPaths(template, (path) => pathOf(resolveFieldPath(collections, collection, path)) ?? path),
  };
}

/** Refuses a data source that could find nothing. It takes permission to read records to put them on show. */
export async function checkSource(context: Context, tag: WorkspaceTag): Promise<WorkspaceTag> {
  const { source, attributes } = tag;
  if (!source) return tag;
  const collections = await loadCollections(context);
  const collection = collections.find(({ key }) => key === source.collection);
  if (!collection) {
    throw invalidField("source.collection", msg("collections.errors.not_found", { key: source.collection }));
  }
  const field = findField(collection, source.field);
  if (!field && source.field !== RECORD_ID) throw invalidField("source.field", msg("shortcodes.errors.no_field"));
  if (field && !isLookupField(field)) {
    const label = localise(field.label, context.actor.locale, ...context.workspace.locales);
    throw invalidField("source.field", msg("shortcodes.errors.not_a_lookup", { field: label }));
  }
  // The attribute that holds the value need not be declared twice.
  const declared = attributes.some(({ name }) => name === source.attribute);
  const all = declared ? attributes : [{ name: source.attribute, default: "" }, ...attributes];
  return nameFieldsBy("id", { ...tag, attributes: all }, collections);
}
