import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { sameValue } from "@/lib/modules/collections/schema";
import { loadCollection } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sourcePermissions } from "../../manifest";
import { MAX_SOURCES, sourceInputSchema, sourceSchema, sourceSettingsSchema } from "../../schema";
import { acceptAddress, addressOf } from "../fetch/credentials";
import { presentSource } from "../present";
import { type Definition, lockSource, nextSyncAt, RUNNING, type StoredSource, unpackSource } from "../stored-source";
import { authoriseSource, resolveMapping } from "./resolve-mapping";

/** Makes the mapped fields, and only those, read-only. */
async function claimFields({ db }: Context, { id: source_id, collection_id, definition }: StoredSource): Promise<void> {
  const data = definition.mapping.flatMap(({ field_id, nested }) => [
    { source_id, collection_id, field_id },
    ...(nested?.mapping.map((inner) => ({
      source_id,
      collection_id: nested.collection_id,
      field_id: inner.field_id,
    })) ?? []),
  ]);
  await db.syncedField.deleteMany({ where: { source_id } });
  await db.syncedField.createMany({ data, skipDuplicates: true });
}

/** Syncs write and archive records, which nobody may have done for them who could not do it themselves. */
function authoriseWriting({ actor }: Context): void {
  for (const name of ["read", "write", "delete"] as const) authorise(actor, collectionPermissions[name]);
}

/** The rest of the address may hold a key. */
function audited({ name, url, every_minutes, definition }: StoredSource): object {
  return {
    name,
    host: new URL(url).host,
    auth: definition.auth.type,
    fields: definition.mapping.length,
    every_minutes,
  };
}

export const createSource = defineOperation({
  name: "sources.create",
  summary: "Add a remote source that fills a collection, which is created if its key is new. It fetches nothing yet.",
  permission: sourcePermissions.manage,
  route: { method: "POST", path: "/sources", status: 201 },
  input: sourceInputSchema,
  output: sourceSchema,
  async run(context, input) {
    const { db, workspace } = context;
    authoriseWriting(context);
    if ((await db.source.count()) >= MAX_SOURCES)
      throw new AppError("invalid", msg("sources.errors.too_many", { max: MAX_SOURCES }));
    const { auth, ...address } = acceptAddress(input.url, input.auth);
    const destination = { key: input.collection, name: input.collection_name, input: "mapping" };
    const { collection, entries, untyped } = await resolveMapping(context, destination, input.mapping);
    const definition: Definition = {
      format: 1,
      auth,
      items_path: input.items_path ?? "",
      id_path: input.id_path,
      pagination: input.pagination ?? { type: "none" },
      date_order: input.date_order ?? null,
      decimal_mark: input.decimal_mark ?? null,
      mapping: entries,
      untyped,
    };
    const { name = localise(collection.name, ...workspace.locales), every_minutes } = input;
    const schedule = { every_minutes, next_sync_at: nextSyncAt(every_minutes) };
    const data = { id: newId("src"), name, collection_id: collection.id, ...address, definition, ...schedule };
    const source = unpackSource(await db.source.create({ data }));
    await claimFields(context, source);
    context.audit({ target_id: source.id, label: name, after: audited(source) });
    return presentSource(context, source);
  },
});

export const updateSource = defineOperation({
  name: "sources.update",
  summary:
    "Change a source, or give it a new secret. What is left out stays; `mapping`, when given, is the whole of it.",
  permission: sourcePermissions.manage,
  route: { method: "PATCH", path: "/sources/{id}" },
  input: sourceSettingsSchema.partial().extend({ id: idSchema }),
  output: sourceSchema,
  async run(context, { id, name, every_minutes, ...change }) {
    const { db } = context;
    const before = await lockSource(context, id);
    const old = before.definition;
    const { auth, ...address } = acceptAddress(change.url ?? before.url, change.auth, addressOf(before));
    const { key } = await loadCollection(context, before.collection_id);
    const kept = <T>(given: T | null | undefined, stored: T, cleared: T): T =>
      given === undefined ? stored : (given ?? cleared);
    const definition: Definition = {
      ...old,
      auth,
      items_path: kept(change.items_path, old.items_path, ""),
      id_path: change.id_path ?? old.id_path,
      pagination: kept(change.pagination, old.pagination, { type: "none" }),
      date_order: kept(change.date_order, old.date_order, null),
      decimal_mark: kept(change.decimal_mark, old.decimal_mark, null),
      mapping: change.mapping
        ? (await resolveMapping(context, { key, input: "mapping" }, change.mapping)).entries
        : old.mapping,
    };
    if (address.url !== before.url || address.url_secrets !== before.url_secrets || !sameValue(definition, old)) {
      authoriseWriting(context);
      await authoriseSource(context, before);
      if (await db.sync.count({ where: { source_id: id, status: { in: RUNNING } } }))
        throw new AppError("conflict", msg("sources.errors.running"));
    }

    const rescheduled = every_minutes !== undefined && every_minutes !== before.every_minutes;
    const schedule = rescheduled && { every_minutes, next_sync_at: nextSyncAt(every_minutes) };
    const after = unpackSource(
      await db.source.update({ where: { id }, data: { name, ...address, definition, ...schedule } }),
    );
    await claimFields(context, after);
    const renewed = (["secret", "url_secrets"] as const).some((part) => after[part] && after[part] !== before[part]);
    context.audit({
      target_id: id,
      label: after.name,
      before: audited(before),
      after: { ...audited(after), ...(renewed && { new_secret: true }) },
    });
    return presentSource(context, after);
  },
});
