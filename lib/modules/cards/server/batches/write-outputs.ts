import { Readable } from "node:stream";
import JSZip from "jszip";
import type { Workspace } from "@/lib/core/actor";
import { type Storage, storageOf } from "@/lib/platform/storage";
import type { OutputKind } from "../../shared/batch";
import { pictureKey } from "../../shared/drawing";
import { picturesFrom } from "../pictures";
import { FontBook } from "../render/fonts";
import { cardPages } from "../render/pdf/card-pages";
import type { PdfSources } from "../render/pdf/pdf-file";
import { sheetPages } from "../render/pdf/sheet-pages";
import { cardSettings } from "../settings";
import { setupFor } from "../snapshot";
import { type ChunkCard, entryKey, readChunks } from "./chunk-file";
import { type Part, partKey, type StoredBatch } from "./stored-batch";

/** Bytes are handed to storage in pieces of about this size. */
const PIECE_BYTES = 1 << 20;

/** The cards of one part. It ends when the part is full, at a point that `canEnd` allows. */
type Take = (size: () => number, canEnd?: () => boolean) => AsyncGenerator<ChunkCard>;

async function* pdfBody(
  workspace: Workspace,
  batch: StoredBatch,
  kind: OutputKind,
  part: number,
  take: Take,
): AsyncGenerator<Uint8Array> {
  const { snapshot, options } = batch;
  const { design } = snapshot;
  const artwork = picturesFrom(workspace, snapshot.files, [], options.dpi);
  let inHand: ChunkCard | undefined;
  const sources: PdfSources = {
    title: batch.name,
    fonts: new FontBook((await setupFor(workspace, snapshot)).fonts),
    picture: (mark) => inHand?.photos.get(pictureKey(mark)) ?? artwork.forPdf(mark),
  };
  const sheet = part === 1 ? options.sheet : { ...options.sheet, first_position: 1 };
  const writer =
    kind === "sheets"
      ? sheetPages(design, sheet, sources)
      : cardPages(design, options.pdf_bleed ? design.bleed_mm : 0, sources);

  let [size, sent] = [0, 0];
  const pieces: Uint8Array[] = [];
  for await (inHand of take(() => size, writer.atBreak)) {
    const bytes = await writer.add(inHand.sides);
    pieces.push(bytes);
    size += bytes.length;
    if (size - sent < PIECE_BYTES) continue;
    yield Buffer.concat(pieces.splice(0));
    sent = size;
  }
  yield Buffer.concat([...pieces, writer.finish()]);
}

async function* zipBody(storage: Storage, batch: StoredBatch, take: Take): AsyncGenerator<Uint8Array> {
  // Opened only when its turn comes, so that one entry is in memory at a time.
  async function* contents(key: string): AsyncGenerator<Buffer> {
    const bytes = await storage.read(key);
    if (!bytes) throw new Error(`${key} is missing from storage.`);
    yield bytes;
  }
  const zip = new JSZip();
  let total = 0;
  for await (const { position, row_id, entries } of take(() => total)) {
    for (const { name, size } of entries) {
      const body = Readable.from(contents(entryKey(batch.id, position, name)), { objectMode: false, highWaterMark: 0 });
      zip.file(`${row_id}/${name}`, body, { createFolders: false });
      total += size;
    }
  }
  // PNGs and PDFs are compressed already.
  yield* new Readable().wrap(zip.generateNodeStream({ compression: "STORE" }));
}

/** Copies the drawn cards into one output, in as many parts as its limits need. */
export async function writeOutput(
  workspace: Workspace,
  batch: StoredBatch,
  kind: OutputKind,
  leftOut: Set<number>,
): Promise<Part[]> {
  const { CARD_PART_CARDS, CARD_PART_MEGABYTES } = cardSettings();
  const storage = storageOf(workspace);
  const remaining = readChunks(storage, batch, leftOut);
  let next = (await remaining.next()).value;
  const parts: Part[] = [];

  while (next) {
    const part = { kind, part: parts.length + 1, cards: 0 };
    const take: Take = async function* (size, canEnd = () => true) {
      while (next) {
        yield next;
        next = (await remaining.next()).value;
        if ((++part.cards >= CARD_PART_CARDS || size() >= CARD_PART_MEGABYTES * 2 ** 20) && canEnd()) return;
      }
    };
    const body = kind === "archive" ? zipBody(storage, batch, take) : pdfBody(workspace, batch, kind, part.part, take);
    const size = await storage.put(partKey(batch.id, part), body);
    parts.push({ ...part, size });
  }
  return parts;
}
