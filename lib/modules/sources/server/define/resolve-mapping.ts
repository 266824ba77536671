import { type AppError, found } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { invalidFields } from "@/lib/core/validation";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import {
  type Collection,
  type Field,
  type FieldInput,
  findField,
  isPrivate,
  keySchema,
} from "@/lib/modules/collections/schema";
import { createCollection, findCollection, updateCollection } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import { isMappable, labelFromPath, type Mapping } from "../../schema";
import { bindMapping, type Entry, type StoredSource } from "../stored-source";

type Wish = Exclude<Mapping[string], string>;

interface Destination {
  key: string;
  name?: string;
  /** Where in the input its mapping is. */
  input: string;
}

export interface ResolvedMapping {
  collection: Collection;
  entries: Entry[];
  /** The ids of the fields that were just made without a type. */
  untyped: string[];
}

/** A sync's counts would tell whether a guess at a private value is right, and its sample shows the values outright. */
function authorisePrivate({ actor }: Pick<Context, "actor">, fields: Field[]): void {
  if (fields.some(isPrivate)) authorise(actor, collectionPermissions.privacy);
}

/** The same for a stored source, whose fields may have become private since. */
export async function authoriseSource(
  context: Context,
  { collection_id, definition: { mapping } }: StoredSource,
): Promise<void> {
  for (const part of [{ collection_id, mapping }, ...mapping.flatMap(({ nested }) => nested ?? [])]) {
    const collection = await findCollection(context, part.collection_id);
    authorisePrivate(context, collection ? bindMapping(collection, part.mapping).map(({ field }) => field) : []);
  }
}

function newField(key: string, { label, type, collection }: Wish): FieldInput {
  return { key, label: label ?? labelFromPath(key), ...(collection ? { type: "relation", collection } : { type }) };
}

/** Creates the collection if it is new, and any field that comes with a label or a type. A bare unknown key is a slip. */
async function provide(
  context: Context,
  { key, name }: Destination,
  existing: Collection | null,
  wishes: [string, Wish][],
): Promise<Collection> {
  const added = wishes
    .filter(([field]) => !existing || !findField(existing, field))
    .map(([field, wish]) => newField(field, wish));
  if (!existing)
    return createCollection.within(context, {
      key,
      name: name ?? labelFromPath(key),
      icon: "cloud-download",
      fields: added,
    });
  return added.length ? updateCollection.within(context, { key, fields: [...existing.fields, ...added] }) : existing;
}

function problemWith(destination: Collection | null, key: string, wish: Wish): Message | undefined {
  const field = destination && findField(destination, key);
  const type = field?.type ?? wish.type ?? (wish.collection ? "relation" : "text");
  if (!field && !keySchema.safeParse(key).success) return msg("collections.blueprint.bad_key");
  if (destination && !field && !wish.label && !wish.type && !wish.collection)
    return msg("collections.value.unknown_field", {
      field: key,
      fields: destination.fields.map((each) => each.key).join(", "),
    });
  if (!isMappable({ type })) return msg("sources.errors.local_field");
  if (type !== "relation") return wish.mapping || wish.collection ? msg("sources.errors.not_a_relation") : undefined;
  if (!field && !wish.collection) return msg("collections.blueprint.no_target");
  if (field && wish.collection && wish.collection !== field.collection)
    return msg("sources.errors.other_target", { key: field.collection ?? "" });
  return undefined;
}

/** Turns paths by field key into paths by field id, making what is missing on the way. */
export async function resolveMapping(
  context: Context,
  destination: Destination,
  mapping: Mapping,
): Promise<ResolvedMapping> {
  const wishes = Object.entries(mapping).map(([key, wish]): [string, Wish] => [
    key,
    typeof wish === "string" ? { path: wish } : wish,
  ]);
  const refuse = (key: string, problem: Message): AppError =>
    invalidFields({ [`${destination.input}.${key}`]: [problem] }, context.actor.locale);
  const before = await findCollection(context, destination.key);
  for (const [key, wish] of wishes) {
    const problem = problemWith(before, key, wish);
    if (problem) throw refuse(key, problem);
  }

  // Related collections come first, since a new relation must have its target.
  const nested = new Map<string, Entry["nested"]>();
  for (const [key, { mapping: inner, collection, collection_name: name, id_path = "id" }] of wishes) {
    const target = collection ?? (before && findField(before, key)?.collection) ?? "";
    if (!inner) continue;
    if (target === destination.key) throw refuse(key, msg("sources.errors.nested_in_itself"));
    const related = await resolveMapping(
      context,
      { key: target, name, input: `${destination.input}.${key}.mapping` },
      inner,
    );
    if (related.entries.some(({ field_id }) => findField(related.collection, field_id)?.type === "relation"))
      throw refuse(key, msg("sources.errors.nested_twice"));
    nested.set(key, { collection_id: related.collection.id, id_path, mapping: related.entries });
  }

  const collection = await provide(context, destination, before, wishes);
  const fieldOf = (key: string): Field => found(findField(collection, key));
  authorisePrivate(
    context,
    wishes.map(([key]) => fieldOf(key)),
  );
  return {
    collection,
    entries: wishes.map(([key, { path }]) => ({ field_id: fieldOf(key).id, path, nested: nested.get(key) })),
    untyped: before ? [] : wishes.filter(([, wish]) => !wish.type && !wish.collection).map(([key]) => fieldOf(key).id),
  };
}
