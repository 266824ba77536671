import { AppError, found } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema, flagSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import type { Sync } from "@/lib/platform/db";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { sourcePermissions } from "../manifest";
import { syncSchema, syncSummarySchema } from "../schema";
import { presentSync, summariseSync } from "./present";
import { finishSync } from "./run/finish-sync";
import { syncJob } from "./run/run-sync";
import { loadSource, lockSource, RUNNING } from "./stored-source";

const permission = sourcePermissions.sync;
const syncList = defineList({ model: "sync", sorts: { created_at: "created_at" }, defaultSort: "-created_at" });

async function loadSync({ db }: Context, id: string): Promise<Sync> {
  return found(await db.sync.findUnique({ where: { id } }), msg("sources.errors.no_sync"));
}

/** The source's running sync, held between two of its steps. */
export async function lockRunningSync(
  { db }: Context,
  sourceId: string,
): Promise<Pick<Sync, "id" | "phase"> | undefined> {
  const [sync] = await db.$queryRaw<Pick<Sync, "id" | "phase">[]>`
    SELECT id, phase FROM syncs WHERE source_id = ${sourceId} AND status = ANY(${RUNNING}::text[]) FOR NO KEY UPDATE`;
  return sync;
}

/** A source has one sync at a time, so this gives the running one if there is one. The source must be locked. */
export async function beginSync(
  context: Context,
  source_id: string,
  options: Partial<Pick<Sync, "scheduled" | "allow_empty">>,
): Promise<Sync> {
  const { db, actor } = context;
  const running = await db.sync.findFirst({ where: { source_id, status: { in: RUNNING } } });
  if (running) return running;
  const sync = await db.sync.create({ data: { id: newId("syn"), source_id, actor_name: actor.name, ...options } });
  await enqueue(context, syncJob, { id: sync.id });
  return sync;
}

export const startSync = defineOperation({
  name: "syncs.start",
  summary:
    "Sync a source now, or get the sync that is running. `allow_empty` lets an empty reply archive every record.",
  permission,
  route: { method: "POST", path: "/sources/{id}/syncs", status: 202 },
  input: byIdSchema.extend({ allow_empty: flagSchema.default(false) }),
  output: syncSchema,
  async run(context, { id, allow_empty }) {
    const { name, collection_id } = await lockSource(context, id);
    await loadCollection(context, collection_id);
    if (allow_empty) authorise(context.actor, collectionPermissions.delete);
    context.audit({ target_id: id, label: name, ...(allow_empty && { after: { allow_empty } }) });
    return presentSync(context, await beginSync(context, id, { allow_empty }));
  },
});

export const getSync = defineOperation({
  name: "syncs.get",
  summary: "Follow a sync, and read what was wrong with its rows.",
  permission,
  route: { method: "GET", path: "/syncs/{id}" },
  input: byIdSchema,
  output: syncSchema,
  run: async (context, { id }) => presentSync(context, await loadSync(context, id)),
});

export const listSyncs = defineOperation({
  name: "syncs.list",
  summary: "List a source's syncs, newest first.",
  permission,
  route: { method: "GET", path: "/sources/{id}/syncs" },
  input: listQuerySchema.extend(byIdSchema.shape),
  output: pageSchema(syncSummarySchema),
  async run(context, { id, ...query }) {
    await loadSource(context, id);
    const { data, meta } = await syncList.page(context, query, (window) => context.db.sync.findMany(window), {
      source_id: id,
    });
    return { data: data.map((sync) => summariseSync(sync, context.actor)), meta };
  },
});

export const cancelSync = defineOperation({
  name: "syncs.cancel",
  summary: "Stop a sync that is still fetching. The collection stays as it was.",
  permission,
  route: { method: "POST", path: "/syncs/{id}/cancel" },
  input: byIdSchema,
  output: syncSchema,
  async run(context, { id }) {
    const source = await loadSource(context, (await loadSync(context, id)).source_id);
    const running = await lockRunningSync(context, source.id);
    if (running?.id !== id) throw new AppError("conflict", msg("sources.errors.ended"));
    if (running.phase !== "fetching") throw new AppError("conflict", msg("sources.errors.writing"));
    await finishSync(context, id, { status: "cancelled" });
    context.audit({ target_id: source.id, label: source.name });
    return presentSync(context, await loadSync(context, id));
  },
});
