import { PDFiumLibrary } from "@hyzyla/pdfium";
import { PDFContext, PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { embedPicture } from "./pdf/embed-picture";

let library: Promise<PDFiumLibrary> | undefined;

export interface PageRaster {
  data: Uint8Array;
  page: number;
  width: number;
  height: number;
}

/** A PDF's page as a PNG of exactly that size, for the outputs that are pixels. */
export async function rasterisePage({ data, page, width, height }: PageRaster): Promise<Uint8Array> {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(data);
  try {
    const chosen = document.getPage(Math.min(page, document.getPageCount()) - 1);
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
    for (const page of [1, 2]) await embedPicture(PDFContext.create(), { kind: "page", page, data });
    return pages;
  } catch {
    return 0;
  }
}
