import { Readable } from "node:stream";
import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { idSchema } from "@/lib/core/schemas";
import { loadCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { defineJob } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import { finishImport, RUNNING } from "./finish-import";
import { matchPhotos, type PhotoMatcher } from "./photos/match-photos";
import { withPhotos } from "./photos/photo-set";
import { abandonPhotos, storePhotos } from "./photos/store-photos";
import { planSchema } from "./plan/plan";
import { type SourceTable, withTable } from "./read/read-table";
import { textOf } from "./read/source";
import { tableKey } from "./stored-files";
import { bindPlan, type BoundPlan } from "./write/bind-plan";
import { findImages } from "./write/find-images";
import { recordBatch, talliesSchema } from "./write/record-batch";
import { photosOf, type Row, startRow } from "./write/row";
import { writeBatch } from "./write/write-batch";

const BATCH_ROWS = 2000;
/** Keeps a batch of wide or wordy rows as small in memory as an ordinary one. */
const BATCH_CHARACTERS = 1_000_000;
const CHARACTERS_PER_CELL = 20;
/** A second or two of work, so that the progress bar moves and a cancel is soon heard. */
const BATCH_PHOTOS = 32;

async function* batchesAfter(
  lastRow: number,
  table: SourceTable,
  plan: BoundPlan,
  matcher?: PhotoMatcher,
): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let [characters, photos] = [0, 0];
  for await (const sources of table.read()) {
    for (const source of sources) {
      if (source.number <= lastRow) continue;
      const row = startRow(source);
      row.images = findImages(row, plan, matcher);
      characters += source.cells.reduce((sum: number, cell) => sum + CHARACTERS_PER_CELL + textOf(cell).length, 0);
      photos += row.images.filter(({ photo }) => photo).length;
      if (batch.push(row) < BATCH_ROWS && characters < BATCH_CHARACTERS && photos < BATCH_PHOTOS) continue;
      yield batch;
      [batch, characters, photos] = [[], 0, 0];
    }
  }
  if (batch.length) yield batch;
}

/** Parses the next batch while the database writes this one. */
function readAhead<T>(batches: AsyncIterable<T>): AsyncIterable<T> {
  return Readable.from(batches, { highWaterMark: 1 });
}

/** False when the import was cancelled, or another worker has gone past `lastRow`. */
async function commit(actor: Actor, plan: BoundPlan, rows: Row[], lastRow: number): Promise<boolean> {
  const photos = await storePhotos(actor, plan.importId, photosOf(rows));
  return inWorkspace(actor, async (context) => {
    // The row lock orders this with a cancel. The other keeps two imports from both finding no match and both creating one.
    const [current] = await context.db.$queryRaw<{ tallies: unknown }[]>`
      SELECT tallies FROM imports WHERE id = ${plan.importId} AND status = 'processing' AND last_row = ${lastRow} FOR NO KEY UPDATE`;
    if (!current) {
      await abandonPhotos(context, photos);
      return false;
    }
    await context.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`import:${plan.collection.id}`}, 0))`;
    const collection = await loadCollection(context, plan.collection.id);
    if (collection.revision !== plan.collection.revision)
      throw new Error("The collection's fields changed; the next attempt reads them again.");
    await writeBatch(context, plan, rows, photos);
    await recordBatch(context, plan, rows, talliesSchema.parse(current.tallies));
    return true;
  });
}

export const runImportJob = defineJob({
  name: "imports.run",
  payload: z.object({ id: idSchema }),
  maxAttempts: 6,
  async run({ actor }, { id }) {
    const start = await inWorkspace(actor, async (context) => {
      const { db } = context;
      const [row] = await db.import.updateManyAndReturn({
        where: { id, status: { in: RUNNING } },
        data: { status: "processing" },
      });
      if (!row) return null;
      const uploads = await db.importUpload.findMany({ where: { import_id: id }, orderBy: { id: "asc" } });
      return { row, uploads, collection: await loadCollection(context, row.collection_id ?? "") };
    });
    if (!start) return;
    const stored = planSchema.parse(start.row.plan);
    const plan = bindPlan(id, stored, start.collection);

    async function importRows(table: SourceTable, matcher: PhotoMatcher | undefined, from: number): Promise<void> {
      let lastRow = from;
      for await (const rows of readAhead(batchesAfter(from, table, plan, matcher))) {
        if (!(await commit(actor, plan, rows, lastRow))) return;
        lastRow = rows.at(-1)?.number ?? lastRow;
      }
      await inWorkspace(actor, (context) => finishImport(context, id, { status: "completed", matcher, plan }));
    }

    await storageOf(actor.workspace).withLocalFile(tableKey(id), (path) =>
      withTable(path, stored.read, (table) =>
        withPhotos(actor.workspace, start.uploads, async (photos) =>
          importRows(
            table,
            start.uploads.length ? await matchPhotos(table, plan, photos) : undefined,
            start.row.last_row,
          ),
        ),
      ),
    );
  },
  onFailure: (context, { id }, error) => finishImport(context, id, { status: "failed", error }),
});
