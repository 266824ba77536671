import type { z } from "zod";
import { AppError, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { addFileUses, BORROWED } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { enqueueAll } from "@/lib/platform/queue/enqueue";
import { randomToken } from "@/lib/platform/secrets";
import { type batchInputSchema, type batchSchema, type PrintOptions, printOptionsSchema } from "../../shared/batch";
import type { Design } from "../../shared/design";
import { toPixels } from "../../shared/drawing";
import { planSheet } from "../../shared/imposition";
import { fingerprintOf, photosIn, type RowSnapshot, type RowValues, snapshotDesign, validityRule } from "../snapshot";
import { designFiles } from "../templates/bind-design";
import { fileUser, holdFiles } from "../templates/stored-template";
import { drawChunkJob } from "./draw-chunk";
import { assertWithinLimit, loadPrintable, readRows, selectRows } from "./select-rows";
import { presentBatch, toStoredBatch } from "./stored-batch";

const READ_AT_ONCE = 1000;
const TOKEN_BYTES = 16;
const MAX_PNG_PIXELS = 36e6;

function pixelsOf({ width_mm, height_mm }: Design, dpi: number): number {
  return toPixels(width_mm, dpi) * toPixels(height_mm, dpi);
}

function checkOptions(design: Design, { outputs, sheet, dpi }: PrintOptions): void {
  if (outputs.includes("sheets")) planSheet(design, sheet);
  if (outputs.includes("archive") && pixelsOf(design, dpi) > MAX_PNG_PIXELS) {
    const max = Math.floor(dpi * Math.sqrt(MAX_PNG_PIXELS / pixelsOf(design, dpi))) - 1;
    throw invalidField("dpi", msg("batches.errors.dpi_too_high", { max }));
  }
}

/** About a second's work, so that progress moves, a cancel is quick and another batch never waits long. */
function chunkSize(total: number, design: Design, { outputs, dpi }: PrintOptions): number {
  const pixels = outputs.includes("archive") ? 8e6 : 100e6;
  return Math.max(1, Math.min(Math.floor(pixels / pixelsOf(design, dpi)), Math.max(4, Math.ceil(total / 8)), 100));
}

async function addItems(
  { db }: Context,
  batchId: string,
  start: number,
  rows: RowSnapshot[],
  validity: (values: RowValues) => string | null,
): Promise<void> {
  const items = rows.map(({ id, values }, index) => ({
    position: start + index,
    row_id: id,
    snapshot: values,
    fingerprint: fingerprintOf(values),
    card_id: newId("card"),
    token: randomToken(TOKEN_BYTES),
    valid_until: validity(values),
  }));
  await db.$executeRaw`
    INSERT INTO card_batch_items (batch_id, position, row_id, snapshot, fingerprint, card_id, token, valid_until)
    SELECT ${batchId}, * FROM jsonb_to_recordset(${JSON.stringify(items)}::jsonb)
      AS item(position int, row_id text,  snapshot jsonb, fingerprint text, card_id text, token text, valid_until text)`;
}

/** A photo that is replaced while the batch runs must not be deleted before its card is drawn. */
function borrowPhotos(context: Context, batch: { id: string; name: string }, rows: RowSnapshot[]): Promise<void> {
  const use = { ...fileUser("batch", batch), slot: BORROWED };
  return addFileUses(
    context,
    rows.flatMap(({ values }) => photosIn(values).map(({ id }) => ({ ...use, file_id: id }))),
  );
}

/** Called last, because the lock lasts until the commit. */
async function nextSerial({ db, workspace }: Context): Promise<number> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`card-serials ${workspace.id}`}, 0))`;
  const [row] = await db.$queryRaw<{ next: number | null }[]>`
    SELECT max(first_serial + total_count) AS next FROM card_batches WHERE first_serial > 0`;
  return row?.next ?? 1;
}

/** Copies the template and the rows, and queues the chunks. */
export async function startBatch(
  context: Context,
  input: z.output<typeof batchInputSchema>,
): Promise<z.input<typeof batchSchema>> {
  const { db, actor } = context;
  const template = await loadPrintable(context, input.template);
  const { row, design, source } = template;
  const options = printOptionsSchema.parse({ ...input, outputs: [...new Set(input.outputs)] });
  checkOptions(design, options);
  const ids = await selectRows(context, template, input);
  if (!input.only_changed) assertWithinLimit(ids.length);

  const snapshot = snapshotDesign(context, design, source, await designFiles(context, design));
  const { id, name } = await db.cardBatch.create({
    data: {
      id: newId("bat"),
      template_id: row.id,
      name: row.name,
      source: row.source,
      collection_id: row.collection_id,
      snapshot: snapshot as unknown as Prisma.InputJsonValue,
      options,
      private_fields: template.privateFields.map((field) => field.id),
      created_by: actor.name,
    },
    select: { id: true, name: true },
  });
  await holdFiles(context, "batch", { id, name }, design);
  const validity = validityRule(snapshot, options.valid_until);
  let total_count = 0;
  for (let start = 0; start < ids.length; start += READ_AT_ONCE) {
    const rows = await readRows(context, template, ids.slice(start, start + READ_AT_ONCE), input.only_changed);
    await addItems(context, id, total_count, rows, validity);
    await borrowPhotos(context, { id, name }, rows);
    assertWithinLimit((total_count += rows.length));
  }
  if (!total_count)
    throw new AppError("invalid", msg(ids.length ? "batches.errors.none_changed" : "batches.errors.no_records"));

  const chunk_size = chunkSize(total_count, design, options);
  // Numbered from the start of each batch, so that a small one overtakes a large one.
  const chunks = Array.from({ length: Math.ceil(total_count / chunk_size) }, (_, index) => ({
    payload: { id, index },
    priority: index,
  }));
  await enqueueAll(context, drawChunkJob, chunks);
  const first_serial = snapshot.issues_cards ? await nextSerial(context) : 0;
  const batch = await db.cardBatch.update({ where: { id }, data: { total_count, chunk_size, first_serial } });
  const private_fields = template.privateFields.map(({ label }) => label);
  context.audit({
    target_id: id,
    label: name,
    after: { cards: total_count, ...(private_fields.length > 0 && { private_fields }) },
  });
  return presentBatch(toStoredBatch(batch), actor);
}
