import { PDFName, PDFObjectCopier, PDFPageEmbedder, type PDFContext, type PDFRef } from "pdf-lib";
import { openPage, type PdfPage } from "./page-region";
import type { PdfPicture } from "./picture";

/** Maps a page's box onto the unit square, turned as a viewer shows it. */
function unitMatrix({ x, y, width, height }: Record<"x" | "y" | "width" | "height", number>, turn: number): number[] {
  const [u, v] = [1 / width, 1 / height];
  if (turn === 90) return [0, -u, v, 0, -y * v, 1 + x * u];
  if (turn === 180) return [-u, 0, 0, -v, 1 + x * u, 1 + y * v];
  if (turn === 270) return [0, u, -v, 0, 1 + y * v, -x * u];
  return [u, 0, 0, v, -x * u, -y * v];
}

async function embedPage(context: PDFContext, given: PdfPage): Promise<PDFRef> {
  const { page, region: box, turn } = await openPage(given);
  const source = page.doc;
  // pdf-lib refuses a blank page, which is a fair back for a card.
  if (!page.node.Contents()) page.node.set(PDFName.of("Contents"), source.context.register(source.context.stream("")));
  const copy = PDFObjectCopier.for(source.context, context).copy(page.node);
  const bounds = { left: box.x, bottom: box.y, right: box.x + box.width, top: box.y + box.height };
  const matrix = unitMatrix(box, turn);
  const embedder = await PDFPageEmbedder.for(copy, bounds, matrix as [number, number, number, number, number, number]);
  return embedder.embedIntoContext(context);
}

/** Adds the picture as an XObject that fills the unit square. A PDF's page stays vector. */
export async function embedPicture(context: PDFContext, picture: PdfPicture): Promise<PDFRef> {
  if (picture.kind === "page") return embedPage(context, picture);
  const common = {
    Type: "XObject",
    Subtype: "Image",
    Width: picture.width,
    Height: picture.height,
    BitsPerComponent: 8,
  };
  const image = (data: Uint8Array, Filter: string, channels: number, SMask?: PDFRef): PDFRef =>
    context.register(
      context.stream(data, { ...common, Filter, ColorSpace: channels === 1 ? "DeviceGray" : "DeviceRGB", SMask }),
    );
  if (picture.kind === "jpeg") return image(picture.data, "DCTDecode", picture.channels);
  return image(picture.data, "FlateDecode", 3, picture.alpha && image(picture.alpha, "FlateDecode", 1));
}
