import { PDFiumLibrary } from "@hyzyla/pdfium";
import { PDFContext, PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { embedPicture } from "./pdf/embed-picture";
import { openPage, type PdfPage } from "./pdf/page-region";

let library: Promise<PDFiumLibrary> | undefined;

export interface PageRaster extends PdfPage {
  width: number;
  height: number;
}

/** A PDF's page as a PNG of exactly that size, for the outputs that are pixels. */
export async function rasterisePage({ width, height, ...given }: PageRaster): Promise<Uint8Array> {
  const { page, region } = await openPage(given);
  page.setCropBox(region.x, region.y, region.width, region.height);
  const cropped = await page.doc.save({ useObjectStreams: false, updateFieldAppearances: false });
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(cropped);
  try {
    const chosen = document.getPage(Math.min(given.page, document.getPageCount()) - 1);
    const bitmap = await chosen.render({ width, height, render: "bitmap", transparent: true });
    return await sharp(bitmap.data, { raw: { width: bitmap.width, height: bitmap.height, channels: 4 } })
      .png({ compressionLevel: 3 })
      .toBuffer();
  } finally {
    document.destroy();
  }
}

/** Zero for a PDF whose pages cannot be placed in another. */
export async function countPages(data: Uint8Array): Promise<number> {
  try {
    const pages = (await PDFDocument.load(data, { updateMetadata: false })).getPageCount();
    for (const page of [1, 2])
      await embedPicture(PDFContext.create(), { kind: "page", page, data, bleed: { x: 0, y: 0 } });
    return pages;
  } catch {
    return 0;
  }
}
