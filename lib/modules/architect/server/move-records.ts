import { AppError, found, isAppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { isPrivate } from "@/lib/modules/collections/schema";
import { loadCollection, type ReadRecord, readRecords, trashRecords } from "@/lib/modules/collections/server";
import { customModules } from "@/lib/modules/custom/server";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { explainDatabaseError } from "@/lib/platform/db/errors";
import { CUSTOM_PREFIX } from "@/lib/platform/db/migrate";
import { defineOperation, type Operation } from "@/lib/platform/operation";
import { architectPermissions } from "../manifest";
import { type Moved, movedSchema, type MoveInput, moveInputSchema } from "../schema";
import { requireArchitect } from "./access";
import { type Mapping, rowIdOf, toRow } from "./record-to-row";
import { requireRevision } from "./revisions";

const BATCH_SIZE = 200;
/** Begins `next` in the second pass, which links rows to others of their own table once all of them exist. */
const LINKING = "link:";

function operationOf(table: string, verb: string): Operation {
  const operation = customModules[table]?.operations.find(({ name }) => name === `${table}.${verb}`);
  if (!operation) throw new AppError("conflict", msg("architect.move.restart", { table }));
  return operation;
}

/** Why a record was refused, if it was. The others in its transaction go on. */
async function attempt({ db, actor }: Context, work: () => Promise<void>): Promise<string | undefined> {
  await db.$executeRaw`SAVEPOINT record`;
  try {
    await work();
    await db.$executeRaw`RELEASE SAVEPOINT record`;
    return undefined;
  } catch (thrown) {
    const error = explainDatabaseError(thrown);
    if (!isAppError(error) || error.code === "forbidden") throw error;
    await db.$executeRaw`ROLLBACK TO SAVEPOINT record`;
    return translate(error.reason, actor.locale);
  }
}

/** Moves one batch through the resource's own operations, so that every rule in its code applies. */
export async function moveBatch(context: Context, { table, trash, after }: MoveInput): Promise<Moved> {
  const { db } = context;
  const { blueprint } = requireRevision(table);
  const key = found(blueprint.collection, msg("architect.move.no_collection", { table }));
  const collection = await loadCollection(context, key);
  const mappings = blueprint.columns.flatMap((column): Mapping[] => {
    const field =
      collection.fields.find(({ id }) => id === column.field) ??
      // In another workspace, or on another instance, the same field has another id.
      collection.fields.find((other) => [other.key, `${other.key}_id`].includes(column.name));
    return field && !isPrivate(field) ? [{ column, field }] : [];
  });
  const links = mappings.filter(({ column }) => column.relation?.table === table);
  const values = mappings.filter((mapping) => !links.includes(mapping));
  const sqlTable = Prisma.raw(CUSTOM_PREFIX + table);
  const linking = after.startsWith(LINKING);

  const waiting = { collection_id: collection.id, deleted_at: null, id: { gt: after.replace(LINKING, "") } };
  const total = await db.record.count({ where: waiting });
  const batch = await db.record.findMany({
    where: waiting,
    orderBy: { id: "asc" },
    take: BATCH_SIZE,
    select: { id: true },
  });
  const ids = batch.map(({ id }) => id);
  const records = await readRecords(context, key, ids, { privacy: "omit" });
  // One entry stands for the batch.
  const quiet: Context = { ...context, audit: () => undefined };
  const [create, update] = records.length ? [operationOf(table, "create"), operationOf(table, "update")] : [];
  const result = { moved: 0, refused: [] as Moved["refused"] };
  const done: string[] = [];

  async function insert(record: ReadRecord): Promise<void> {
    if (await rowIdOf(context, table, record.id)) return;
    const { id } = (await create?.within(quiet, await toRow(context, record, values))) as { id: string | number };
    await db.$executeRaw`UPDATE ${sqlTable} SET created_at = ${new Date(record.created_at)} WHERE id = ${id}`;
    await db.movedRecord.create({ data: { record_id: record.id, resource: table, row_id: String(id) } });
    result.moved++;
  }

  async function link(record: ReadRecord): Promise<void> {
    const id = await rowIdOf(context, table, record.id);
    const [row] = await db.$queryRaw<Record<string, unknown>[]>`SELECT * FROM ${sqlTable} WHERE id = ${id ?? null}`;
    // A link that the row already has may have been changed since an earlier move.
    const linked = links.filter(({ column, field }) => record.values[field.key] != null && row?.[column.name] === null);
    if (linked.length) await update?.within(quiet, { ...(await toRow(context, record, linked)), id });
  }

  for (const record of records) {
    const reason = await attempt(context, () => (linking ? link(record) : insert(record)));
    if (reason) result.refused.push({ record_id: record.id, title: record.title, reason });
    else if (trash && (await rowIdOf(context, table, record.id))) done.push(record.id);
  }
  const lastPass = linking || !links.length;
  if (done.length && lastPass) await trashRecords.within(context, { key, selection: { ids: done } });
  if (result.moved) context.audit({ action: "blueprints.move", label: table, after: { count: result.moved } });

  const remaining = total - ids.length;
  const next = remaining ? `${linking ? LINKING : ""}${ids.at(-1)}` : lastPass ? null : LINKING;
  return linking ? { ...result, seen: 0, remaining: 0, next } : { ...result, seen: ids.length, remaining, next };
}

export const moveRecords = defineOperation({
  name: "blueprints.move",
  summary: "Move a batch of a collection's records into the table made from it. Call again until `next` is null.",
  permission: architectPermissions.generate,
  route: { method: "POST", path: "/blueprints/{table}/move" },
  input: moveInputSchema,
  output: movedSchema,
  audited: false,
  prepare: requireArchitect,
  run: moveBatch,
});
