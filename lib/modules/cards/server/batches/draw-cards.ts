import { availableParallelism } from "node:os";
import type { Workspace } from "@/lib/core/actor";
import { mapLimited } from "@/lib/core/map-limited";
import { type Message } from "@/lib/core/messages";
import type { CardBatchItem } from "@/lib/platform/db";
import { reasonFor } from "@/lib/platform/failure";
import { outageOf } from "@/lib/platform/outage";
import { storageOf } from "@/lib/platform/storage";
import { SIDE_NAMES } from "../../shared/design";
import { pictureKey, type PictureMark } from "../../shared/drawing";
import { planSheet } from "../../shared/imposition";
import { type Pictures, picturesFrom } from "../pictures";
import type { PdfPicture } from "../render/pdf/picture";
import type { CardValues, Setup } from "../render/scene";
import { renderer } from "../renderer";
import { cardValues, photosIn, type RowValues, setupFor } from "../snapshot";
import { type ChunkCard, entryKey } from "./chunk-file";
import { ERASED_FINGERPRINT, HOLDER_ERASED } from "./erased-holders";
import type { StoredBatch } from "./stored-batch";

export interface DrawnChunk {
  cards: ChunkCard[];
  failures: { position: number; error: Message }[];
}

/** The widest bleed that any of the batch's outputs shows. */
function bleedOf({ snapshot: { design }, options }: StoredBatch): number {
  const onSheets = options.outputs.includes("sheets") ? planSheet(design, options.sheet).bleed : 0;
  return Math.max(onSheets, options.pdf_bleed ? design.bleed_mm : 0);
}

async function loadAll<T>(marks: PictureMark[], load: (mark: PictureMark) => Promise<T>): Promise<Map<string, T>> {
  const distinct = new Map(marks.map((mark) => [pictureKey(mark), mark]));
  return new Map(await mapLimited([...distinct], 4, async ([key, mark]) => [key, await load(mark)] as const));
}

async function storeEntries(
  workspace: Workspace,
  batch: StoredBatch,
  setup: Setup,
  pictures: Pictures,
  drawn: [ChunkCard, CardValues][],
): Promise<void> {
  const marks = drawn.flatMap(([{ sides }]) => sides.flatMap((side) => side.pictures));
  const files = await renderer().run("makeFiles", {
    setup: { ...setup, bleed: 0 },
    cards: drawn.map(([, values]) => values),
    title: batch.name,
    dpi: batch.options.dpi,
    rasters: await loadAll(marks, pictures.forCanvas),
    pictures: await loadAll(marks, pictures.forPdf),
  });
  await mapLimited([...files.entries()], 4, async ([index, { pngs, pdf }]) => {
    const [card] = drawn[index] ?? [];
    const named = [...pngs.map((png, side) => [`${SIDE_NAMES[side]}.png`, png] as const), ["card.pdf", pdf] as const];
    for (const [name, bytes] of named) {
      card?.entries.push({
        name,
        size: await storageOf(workspace).put(entryKey(batch.id, card.position, name), bytes),
      });
    }
  });
}

/** Draws some of a batch's cards from their snapshots. One that cannot be drawn fails alone. */
export async function drawCards(workspace: Workspace, batch: StoredBatch, items: CardBatchItem[]): Promise<DrawnChunk> {
  const { snapshot, options, first_serial } = batch;
  const setup = await setupFor(workspace, snapshot, bleedOf(batch));
  const rows = items.map((item) => (item.snapshot ?? {}) as RowValues);
  const values = items.map((item, i) =>
    cardValues(snapshot, rows[i] ?? {}, { ...item, serial: first_serial + item.position }),
  );
  const pictures = picturesFrom(workspace, snapshot.files, rows.flatMap(photosIn), options.dpi);
  const drawn = await renderer().run("draw", { setup, cards: values });

  const failures: DrawnChunk["failures"] = [];
  const made = await mapLimited(
    [...items.entries()],
    availableParallelism(),
    async ([index, item]): Promise<[ChunkCard, CardValues][]> => {
      const { position, row_id } = item;
      const { blocker, fault, sides = [] } = drawn[index] ?? {};
      let error = fault ? reasonFor(fault) : blocker?.reason;
      if (item.fingerprint === ERASED_FINGERPRINT) error = HOLDER_ERASED;
      let photos = new Map<string, PdfPicture>();
      try {
        const own = sides.flatMap((side) => side.pictures).filter((mark) => !pictures.isShared(mark));
        if (!error) photos = await loadAll(own, pictures.forPdf);
      } catch (cause) {
        // The card is not at fault, and the chunk is drawn again when storage is back.
        if (outageOf(cause)) throw cause;
        error = reasonFor(cause);
      }
      if (!error) return [[{ position, row_id, sides, photos, entries: [] }, values[index] ?? {}]];
      failures.push({ position, error });
      return [];
    },
  );
  const good = made.flat();
  if (options.outputs.includes("archive") && good.length) await storeEntries(workspace, batch, setup, pictures, good);
  return { cards: good.map(([card]) => card), failures };
}
