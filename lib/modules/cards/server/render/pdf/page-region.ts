import { PDFDocument, type PDFPage } from "pdf-lib";
import type { Box, PictureMark } from "../../../shared/drawing";

/** One page of a PDF, as a card's background. */
export interface PdfPage {
  data: Uint8Array;
  page: number;
  /** The bleed that is wanted on each side, in widths and heights of the trimmed card. */
  bleed: { x: number; y: number };
}

/** Boxes that differ by less than this many points are the same. */
const ROUNDING = 0.1;

export function bleedShares({
  width,
  height,
  bleed = 0,
}: Pick<PictureMark, "width" | "height" | "bleed">): PdfPage["bleed"] {
  const share = (length: number): number => (length > 2 * bleed ? bleed / (length - 2 * bleed) : 0);
  return { x: share(width), y: share(height) };
}

/** A PDF may name any two opposite corners. */
function upright({ x, y, width, height }: Box): Box {
  return { x: Math.min(x, x + width), y: Math.min(y, y + height), width: Math.abs(width), height: Math.abs(height) };
}

function overlap(...given: Box[]): Box {
  const boxes = given.map(upright);
  const [x, y] = [Math.max(...boxes.map((box) => box.x)), Math.max(...boxes.map((box) => box.y))];
  const width = Math.min(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.min(...boxes.map((box) => box.y + box.height)) - y };
}

/** The trim box with as much of the wanted bleed as the page has, or all that is visible of a page without one. */
function regionOf(page: PDFPage, bleed: PdfPage["bleed"], turn: number): Box {
  const visible = overlap(page.getCropBox(), page.getMediaBox());
  const trim = overlap(page.getTrimBox(), visible);
  const whole = visible.width - trim.width < ROUNDING && visible.height - trim.height < ROUNDING;
  if (whole || trim.width <= 0 || trim.height <= 0) return visible;
  const [across, down] = turn % 180 ? [bleed.y, bleed.x] : [bleed.x, bleed.y];
  const [x, y] = [trim.width * across, trim.height * down];
  const grown = { x: trim.x - x, y: trim.y - y, width: trim.width + 2 * x, height: trim.height + 2 * y };
  const printed = overlap(grown, page.getBleedBox(), visible);
  return printed.width > 0 && printed.height > 0 ? printed : trim;
}

/** Opens the page, or the last one of a PDF that lacks it, and finds the part that goes on the card. */
export async function openPage({
  data,
  page: number,
  bleed,
}: PdfPage): Promise<{ page: PDFPage; region: Box; turn: number }> {
  const source = await PDFDocument.load(data, { updateMetadata: false });
  const page = source.getPage(Math.min(number, source.getPageCount()) - 1);
  const turn = ((page.getRotation().angle % 360) + 360) % 360;
  page.node.delete(source.context.obj("Annots"));
  return { page, region: regionOf(page, bleed, turn), turn };
}
