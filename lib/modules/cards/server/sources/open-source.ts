import { found, invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { findCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import {
  BUILT_IN_FIELDS,
  COLLECTION_SOURCE,
  type SourceChoice,
  type SourceField,
  type SourceInfo,
} from "../../shared/source";
import { type CardSource, registeredSources } from "./card-source";
import { collectionSource } from "./collection-source";
import { membersSource } from "./members-source";

/** The columns that tie a template or a batch to its source. */
export interface SourceColumns {
  source: string;
  collection_id: string | null;
}

export interface FoundSource extends SourceInfo, SourceColumns {
  adapter: CardSource;
}

export interface OpenSource extends FoundSource {
  /** Its own, then the built-in ones. */
  fields: SourceField[];
}

/** Every source but the collections. */
export function fixedSources(): CardSource[] {
  return [membersSource, ...registeredSources().values()];
}

export async function findSource(
  context: Context,
  { source, collection_id }: SourceColumns,
): Promise<FoundSource | null> {
  const { locale } = context.actor;
  if (source !== COLLECTION_SOURCE) {
    const adapter = fixedSources().find(({ key }) => key === source);
    return adapter
      ? { adapter, source, collection: null, collection_id: null, name: translate(msg(adapter.label), locale) }
      : null;
  }
  const collection = collection_id ? await findCollection(context, collection_id) : null;
  // Sets of custom fields are collections too, under keys that start so.
  if (!collection || collection.key.startsWith("_")) return null;
  const name = localise(collection.name, locale, ...context.workspace.locales);
  return {
    adapter: collectionSource(collection),
    source,
    collection: collection.key,
    collection_id: collection.id,
    name,
  };
}

/** For a list whose rows mostly share their sources. */
export function sourceFinder(context: Context): (columns: SourceColumns) => Promise<FoundSource | null> {
  const known = new Map<string, Promise<FoundSource | null>>();
  return (columns) => {
    const key = columns.collection_id ?? columns.source;
    const source = known.get(key) ?? findSource(context, columns);
    known.set(key, source);
    return source;
  };
}

export async function withFields(context: Context, source: FoundSource): Promise<OpenSource> {
  const builtIn = Object.entries(BUILT_IN_FIELDS)
    .filter(([id]) => source.adapter.issuesCards || !["card.serial", "card.url"].includes(id))
    .map(([id, { label, type }]) => ({ id, key: id, label: translate(msg(label), context.actor.locale), type }));
  return { ...source, fields: [...(await source.adapter.fields(context)), ...builtIn] };
}

export async function openSource(context: Context, columns: SourceColumns): Promise<OpenSource> {
  return withFields(context, found(await findSource(context, columns), msg("cards.errors.source_gone")));
}

/** From input, where a collection is named by its key. */
export async function chooseSource(context: Context, { source, collection }: SourceChoice): Promise<OpenSource> {
  if (source === COLLECTION_SOURCE && !collection) throw invalidField("collection", msg("cards.errors.no_source"));
  const chosen = await findSource(context, { source, collection_id: collection ?? null });
  if (chosen) return withFields(context, chosen);
  if (source === COLLECTION_SOURCE)
    throw invalidField("collection", msg("cards.errors.unknown_collection", { key: collection ?? "" }));
  const options = [COLLECTION_SOURCE, ...fixedSources().map(({ key }) => key)].join(", ");
  throw invalidField("source", msg("core.validation.one_of", { options }));
}
