import type { Actor } from "@/lib/core/actor";
import type { Selection } from "@/lib/core/paging";
import { authorise, type Context, inWorkspace } from "@/lib/platform/context";
import { collectionPermissions } from "../manifest";
import { present, type ReadOptions, type ReadRecord } from "./privacy/present";
import { selectIds } from "./query/select";
import { loadCollection } from "./storage/collections";
import { CHUNK_SIZE, fetchRecords, inChunks, inScope } from "./storage/records";

/** The ids that a selection stands for, in its order, or in that of `sort`. The trash is left out. */
export async function selectRecordIds(
  context: Context,
  key: string,
  selection: Selection,
  sort?: string,
): Promise<string[]> {
  authorise(context.actor, collectionPermissions.read);
  return selectIds(context, { collection: await loadCollection(context, key) }, selection, sort);
}

/**
 * How every other module reads records: with the actor's permission, and through privacy.
 * They come in the order of `ids`, without those that are gone or in the trash.
 */
export async function readRecords(
  context: Context,
  key: string,
  ids: string[],
  options: ReadOptions = {},
): Promise<ReadRecord[]> {
  authorise(context.actor, collectionPermissions.read);
  const collection = await loadCollection(context, key);
  const chunks: ReadRecord[][] = [];
  for (const chunk of inChunks(ids)) {
    const records = await fetchRecords(context, collection, chunk);
    chunks.push(
      await present(
        context,
        collection,
        records.filter((record) => !record.deleted_at),
        options,
      ),
    );
  }
  return chunks.flat();
}

async function idsAfter(context: Context, key: string, after: string): Promise<string[]> {
  const rows = await context.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM records WHERE ${inScope(await loadCollection(context, key))} AND id > ${after} ORDER BY id LIMIT ${CHUNK_SIZE}`;
  return rows.map(({ id }) => id);
}

/** A whole collection is walked by id. Any other selection is fixed first, so that an edit cannot repeat or skip a record. */
async function* idChunks(actor: Actor, key: string, selection: Selection): AsyncGenerator<string[]> {
  const scope = "matching" in selection && !selection.except.length ? selection.matching : null;
  if (!scope || scope.search || scope.sort || Object.keys(scope.filter).length) {
    yield* inChunks(await inWorkspace(actor, (context) => selectRecordIds(context, key, selection)));
    return;
  }
  for (let after: string | undefined = ""; after !== undefined;) {
    const from: string = after;
    const ids = await inWorkspace(actor, (context) => idsAfter(context, key, from));
    yield ids;
    after = ids.length === CHUNK_SIZE ? ids.at(-1) : undefined;
  }
}

/** `readRecords` for any number of records: a chunk at a time, each in a transaction of its own. */
export async function* streamRecords(
  actor: Actor,
  key: string,
  selection: Selection,
  options: ReadOptions = {},
): AsyncGenerator<ReadRecord[]> {
  for await (const ids of idChunks(actor, key, selection)) {
    const records = await inWorkspace(actor, (context) => readRecords(context, key, ids, options));
    if (records.length) yield records;
  }
}
