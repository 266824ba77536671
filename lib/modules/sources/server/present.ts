import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { localise } from "@/lib/core/localised";
import { type Message, translate } from "@/lib/core/messages";
import type { WorkStatus } from "@/lib/core/schemas";
import { findField } from "@/lib/modules/collections/schema";
import { findCollection, loadCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Sync } from "@/lib/platform/db";
import type { freshnessSchema, Source, sourceSchema, SyncPhase, syncSchema, syncSummarySchema } from "../schema";
import { EMPTY_REPLY } from "./run/end-fetching";
import { bindMapping, type BoundEntry, loadSource, type StoredSource } from "./stored-source";

export function summariseSync(sync: Sync, { locale }: Actor): z.input<typeof syncSummarySchema> {
  const error = sync.error as Message | null;
  return {
    ...sync,
    status: sync.status as WorkStatus,
    phase: sync.phase as SyncPhase,
    error: error && translate(error, locale),
    needs_confirmation: error?.key === EMPTY_REPLY,
    actor: sync.actor_name,
  };
}

export async function presentSync(context: Context, sync: Sync): Promise<z.input<typeof syncSchema>> {
  const { db, actor, workspace } = context;
  const collection = await loadCollection(context, (await loadSource(context, sync.source_id)).collection_id);
  const orderBy = [{ row: { sort: "asc", nulls: "first" } } as const, { id: "asc" } as const];
  const stored = sync.issue_count ? await db.syncIssue.findMany({ where: { sync_id: sync.id }, orderBy }) : [];
  const issues = stored.map((issue) => {
    const field = findField(collection, issue.field_id ?? "");
    const label = field ? localise(field.label, actor.locale, ...workspace.locales) : null;
    return {
      ...issue,
      field: field?.key ?? null,
      label,
      message: translate(issue.message as unknown as Message, actor.locale),
    };
  });
  return { ...summariseSync(sync, actor), issues };
}

export async function presentFreshness(
  { db, actor }: Context,
  { id, name, synced_at }: Pick<StoredSource, "id" | "name" | "synced_at">,
): Promise<z.input<typeof freshnessSchema>> {
  const latest = await db.sync.findFirst({ where: { source_id: id }, orderBy: { created_at: "desc" } });
  const last_sync = latest && summariseSync(latest, actor);
  return { id, name, synced_at, last_sync, status: last_sync?.status ?? "pending" };
}

async function presentEntry(context: Context, { path, nested, field }: BoundEntry): Promise<Source["mapping"][string]> {
  const related = nested && (await findCollection(context, nested.collection_id));
  if (!nested || !related || related.key !== field.collection) return path;
  const mapping = Object.fromEntries(
    bindMapping(related, nested.mapping).map((entry) => [entry.field.key, entry.path]),
  );
  return { path, collection: related.key, id_path: nested.id_path, mapping };
}

export async function presentSource(context: Context, source: StoredSource): Promise<z.input<typeof sourceSchema>> {
  const { secret: _secret, url_secrets: _hidden, definition, ...row } = source;
  const collection = await loadCollection(context, source.collection_id);
  const mapping: Source["mapping"] = {};
  for (const entry of bindMapping(collection, definition.mapping))
    mapping[entry.field.key] = await presentEntry(context, entry);
  return {
    ...row,
    ...definition,
    ...(await presentFreshness(context, source)),
    collection: collection.key,
    collection_name: localise(collection.name, context.actor.locale, ...context.workspace.locales),
    mapping,
    erased_count: await context.db.sourceErasure.count({ where: { source_id: source.id } }),
  };
}
