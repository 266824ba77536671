import { AppError, found } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { PREPARED, Prisma } from "@/lib/platform/db";
import {
  type Blueprint,
  type Collection,
  DEFAULT_PRIVACY_SETTINGS,
  type Field,
  type Formatting,
  type PrivacySettings,
} from "../../schema";

const BLUEPRINT_FORMAT = 1;

/** Records up to `cursor` match the blueprint; the rest still hold values for the `previous` fields. */
export interface Conversion {
  id: string;
  previous: Field[];
  cursor: string;
  completed_count: number;
}

export interface StoredCollection extends Collection {
  counters: Record<string, number>;
  conversion: Conversion | null;
  privacy_settings: PrivacySettings;
}

type Row = Pick<
  StoredCollection,
  "id" | "key" | "revision" | "record_count" | "trash_count" | "counters" | "conversion" | "synced_fields"
> & {
  blueprint: unknown;
  settings: Partial<PrivacySettings> | null;
};

export function packBlueprint({
  name,
  description,
  icon,
  title_field,
  enabled,
  fields,
}: Blueprint): Prisma.InputJsonObject {
  return { format: BLUEPRINT_FORMAT, name, description, icon, title_field, enabled, fields } as Prisma.InputJsonObject;
}

export function unpackBlueprint(stored: unknown): Blueprint {
  const { format: _format, ...blueprint } = stored as Blueprint & { format: number };
  return blueprint;
}

async function select({ db }: Context, clauses: Prisma.Sql): Promise<StoredCollection[]> {
  const rows = await db.$queryRaw<Row[]>`${PREPARED}
    SELECT id, key, blueprint, revision, record_count, trash_count, counters, conversion,
           (SELECT settings FROM privacy_settings) AS settings,
      ARRAY(SELECT DISTINCT field_id FROM synced_fields WHERE collection_id = collections.id) AS synced_fields
    FROM collections ${clauses}`;
  return rows.map(({ blueprint, settings, ...row }) => ({
    ...row,
    ...unpackBlueprint(blueprint),
    change_id: row.conversion?.id ?? null,
    privacy_settings: { ...DEFAULT_PRIVACY_SETTINGS, ...settings },
  }));
}

export function isCustomSet({ key }: Pick<Collection, "key">): boolean {
  return key.startsWith("_");
}

/** Where the admin shows the collection, or one of its records. */
export function screenOf(collection: Pick<Collection, "key">, recordId?: string): string {
  if (isCustomSet(collection)) return "/settings/custom-fields";
  return `/collections/${encodeURIComponent(collection.key)}${recordId ? `/${recordId}` : ""}`;
}

/** A deleted collection has this in front of its id for a key, until a job has erased its records. */
export const RETIRED = "_retired:";

/** Oldest first, with the sets of custom fields. */
export function allCollections(context: Context): Promise<StoredCollection[]> {
  return select(context, Prisma.sql`WHERE NOT starts_with(key, ${RETIRED}) ORDER BY id`);
}

/** By key or id; it may be a set of custom fields. `lock` makes other writers wait for this transaction. */
export async function findBlueprintHolder(
  context: Context,
  key: string,
  lock = false,
): Promise<StoredCollection | null> {
  const locking = lock ? Prisma.sql`FOR NO KEY UPDATE` : Prisma.empty;
  const [collection] = await select(context, Prisma.sql`WHERE key = ${key} OR id = ${key} ${locking}`);
  return collection ?? null;
}

/** By key or id. */
export async function findCollection(context: Context, key: string): Promise<StoredCollection | null> {
  const collection = await findBlueprintHolder(context, key);
  return collection && !isCustomSet(collection) ? collection : null;
}

export function foundCollection<T>(collection: T | null | undefined, key: string): T {
  return found(collection, msg("collections.errors.not_found", { key }));
}

export async function loadCollection(context: Context, key: string): Promise<StoredCollection> {
  return foundCollection(await findCollection(context, key), key);
}

export function formattingFor({ workspace, actor }: Pick<Context, "workspace" | "actor">): Required<Formatting> {
  return { time_zone: workspace.time_zone, locales: workspace.locales, locale: actor.locale };
}

/** A collection's name or a field's label, in the actor's language. */
export function nameOf({ actor }: Pick<Context, "actor">, thing: Pick<Blueprint, "name"> | Field): string {
  return localise("name" in thing ? thing.name : thing.label, actor.locale, ...actor.workspace.locales);
}

export function assertSettled(context: Context, collection: StoredCollection): void {
  if (!collection.conversion) return;
  throw new AppError("conflict", msg("collections.errors.converting", { name: nameOf(context, collection) }));
}

/** For writing records: the collection as it is once no one else is writing to it. */
export async function lockCollection(context: Context, key: string): Promise<StoredCollection> {
  const locked = await findBlueprintHolder(context, key, true);
  const collection = foundCollection(locked && !isCustomSet(locked) ? locked : null, key);
  assertSettled(context, collection);
  return collection;
}
