import { promisify } from "node:util";
import { deflate } from "node:zlib";
import sharp from "sharp";
import type { PdfPage } from "./page-region";

/** A picture in the form that a PDF stores it, so that putting it in a file is only a copy. */
export type PdfPicture =
  | { kind: "jpeg"; width: number; height: number; channels: number; data: Uint8Array }
  | { kind: "pixels"; width: number; height: number; data: Uint8Array; alpha?: Uint8Array }
  | ({ kind: "page" } & PdfPage);

const compress = promisify(deflate);

/** Reads the frame header of a JPEG that sharp wrote; asking sharp would cost more than the rest of the card. */
function jpegPicture(data: Buffer): PdfPicture {
  let at = 2;
  while (![0xc0, 0xc1, 0xc2].includes(data.readUInt8(at + 1))) at += 2 + data.readUInt16BE(at + 2);
  return {
    kind: "jpeg",
    height: data.readUInt16BE(at + 5),
    width: data.readUInt16BE(at + 7),
    channels: data.readUInt8(at + 9),
    data,
  };
}

export async function toPdfPicture(encoded: Buffer): Promise<PdfPicture> {
  if (encoded.readUInt16BE(0) === 0xffd8) return jpegPicture(encoded);
  const { data, info } = await sharp(encoded)
    .toColourspace("srgb")
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const alpha = await sharp(encoded).ensureAlpha().extractChannel("alpha").raw().toBuffer();
  const { width, height } = info;
  const opaque = alpha.every((value) => value === 255);
  return {
    kind: "pixels",
    width,
    height,
    data: await compress(data),
    alpha: opaque ? undefined : await compress(alpha),
  };
}
