import { LRUCache } from "lru-cache";
import type { Workspace } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { readOriginal, renderImage, type Rendition, renditionTag, type StoredFile } from "@/lib/modules/files/server";
import { pictureKey, type PictureMark, toPixels } from "../shared/drawing";
import { bleedShares } from "./render/pdf/page-region";
import { type PdfPicture, toPdfPicture } from "./render/pdf/picture";
import { renderer } from "./renderer";

/** A design's own pictures are stored once in a PDF, so they can afford to be sharper than photos. */
const ARTWORK_DPI = 600;
const MAX_PICTURE_PIXELS = 24e6;

export interface Pictures {
  /** Whether it belongs to the design, and so is the same on every card. */
  isShared(mark: PictureMark): boolean;
  forPdf(mark: PictureMark): Promise<PdfPicture>;
  /** A JPEG or a PNG. */
  forCanvas(mark: PictureMark): Promise<Uint8Array>;
}

// Promises, so that chunks that start together prepare a background once.
const artwork = new LRUCache<string, Promise<PdfPicture | Uint8Array>>({
  max: 12,
  ttl: 5 * 60_000,
  ttlAutopurge: true,
});

function once<T extends PdfPicture | Uint8Array>(key: string, make: () => Promise<T>): Promise<T> {
  const made = artwork.get(key) ?? make();
  artwork.set(key, made);
  made.catch(() => artwork.delete(key));
  return made as Promise<T>;
}

export function pixelSize(mark: Pick<PictureMark, "width" | "height">, dpi: number): { width: number; height: number } {
  const excess = Math.max(1, Math.sqrt((toPixels(mark.width, dpi) * toPixels(mark.height, dpi)) / MAX_PICTURE_PIXELS));
  return { width: toPixels(mark.width, dpi / excess), height: toPixels(mark.height, dpi / excess) };
}

function renditionOf(
  file: StoredFile,
  mark: Pick<PictureMark, "width" | "height" | "fit">,
  dpi: number,
  shared: boolean,
): Rendition {
  const lossless = file.has_alpha || (shared && file.type !== "image/jpeg");
  return { ...pixelSize(mark, dpi), fit: mark.fit, format: lossless ? "png" : "jpeg", quality: shared ? 94 : 88 };
}

/** An image or a PDF's page as pixels, at the size that it prints. */
export function rasterOf(
  workspace: Workspace,
  file: StoredFile,
  mark: Pick<PictureMark, "width" | "height" | "fit" | "page" | "bleed">,
  dpi: number,
  shared: boolean,
): Promise<Uint8Array> {
  if (file.kind !== "pdf") return renderImage(workspace, file, renditionOf(file, mark, dpi, shared));
  const raster = { page: mark.page ?? 1, bleed: bleedShares(mark), ...pixelSize(mark, dpi) };
  return once(`${workspace.id} ${file.id} ${JSON.stringify(raster)}`, async () =>
    renderer().run("rasterisePage", { ...raster, data: await readOriginal(workspace, file) }),
  );
}

/** Loads the pictures of some cards. Photos come from the rendition cache, which is what makes a reprint fast. */
export function picturesFrom(
  workspace: Workspace,
  designFiles: StoredFile[],
  photos: StoredFile[],
  dpi: number,
): Pictures {
  const files = new Map([...photos, ...designFiles].map((file) => [file.id, file]));
  const isShared = (mark: PictureMark): boolean => designFiles.some(({ id }) => id === mark.file);
  return {
    isShared,
    forCanvas: (mark) => rasterOf(workspace, found(files.get(mark.file)), mark, dpi, isShared(mark)),
    async forPdf(mark) {
      const file = found(files.get(mark.file));
      const { page } = mark;
      if (page)
        return once(`${workspace.id} ${pictureKey(mark)}`, async () => ({
          kind: "page",
          page,
          bleed: bleedShares(mark),
          data: await readOriginal(workspace, file),
        }));
      const shared = isShared(mark);
      const rendition = renditionOf(file, mark, shared ? Math.max(dpi, ARTWORK_DPI) : dpi, shared);
      const make = async (): Promise<PdfPicture> => toPdfPicture(await renderImage(workspace, file, rendition));
      return shared ? once(`${workspace.id} ${file.id} ${renditionTag(file, rendition)}`, make) : make();
    },
  };
}
