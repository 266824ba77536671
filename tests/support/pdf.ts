import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PDFiumLibrary } from "@hyzyla/pdfium";
import sharp from "sharp";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { tools } from "./needs";

// Pixels are `{width, height, data}`, four bytes to a pixel.

let pdfium;
let zxing;

/** A page, counted from 1, as PDFium draws it. */
export async function pdfPixels(pdf, page = 1, dpi = 300) {
  const document = await (await (pdfium ??= PDFiumLibrary.init())).loadDocument(pdf);
  try {
    const chosen = document.getPage(page - 1);
    const { originalWidth, originalHeight } = chosen.getOriginalSize();
    const [width, height] = [originalWidth, originalHeight].map((points) => Math.round((points / 72) * dpi));
    const { data } = await chosen.render({ width, height, render: "bitmap" });
    return { width, height, data };
  } finally {
    document.destroy();
  }
}

export async function imagePixels(image) {
  const { data, info } = await sharp(image).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** The same page from Poppler, a second opinion. Guard it with `lacks("pdftoppm")`. */
export function popplerPixels(pdf, page = 1, dpi = 300) {
  const options = ["-png", "-r", dpi, "-f", page, "-l", page, "-"].map(String);
  return imagePixels(execFileSync(tools.pdftoppm, options, { input: pdf, maxBuffer: 2 ** 28 }));
}

/** Each page's text as Poppler reads it, without direction marks. Guard it with `lacks("pdftoppm")`. */
export function pdfText(pdf) {
  const text = execFileSync(tools.pdftoppm.replace(/ppm$/, "text"), ["-", "-"], { input: pdf, maxBuffer: 2 ** 28 });
  return text
    .toString()
    .replace(/[\u202a-\u202e]/g, "")
    .split("\f")
    .slice(0, -1);
}

export function toPng({ width, height, data }) {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
}

/** The part of the pixels inside a box in millimetres. */
export function cropPixels({ width: stride, data }, box, dpi = 300) {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((mm) => Math.round((mm / 25.4) * dpi));
  const rows = Array.from({ length: height }, (_, row) => {
    const start = ((y + row) * stride + x) * 4;
    return data.subarray(start, start + width * 4);
  });
  return { width, height, data: Buffer.concat(rows) };
}

/** Red, green and blue at a point in millimetres. */
export function colorAt(pixels, x, y, dpi = 300) {
  return [...cropPixels(pixels, { x, y, width: 25.4 / dpi, height: 25.4 / dpi }, dpi).data.subarray(0, 3)];
}

/** The box, in millimetres, around all that is dark; null when nothing is. */
export function inkBox({ width, height, data }, dpi = 300) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let i = 0; i < width * height; i++) {
    if (data[i * 4] + data[i * 4 + 1] + data[i * 4 + 2] > 400) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
  }
  const mm = (pixels) => (pixels * 25.4) / dpi;
  return right ? { left: mm(left), top: mm(top), right: mm(right), bottom: mm(bottom) } : null;
}

/** How many pixels of either picture have nothing like them within one pixel in the other. */
export function differingPixels(a, b, tolerance = 96) {
  const [width, height] = [Math.min(a.width, b.width), Math.min(a.height, b.height)];
  const strays = (from, to) => {
    let count = 0;
    for (let y = 1; y < height - 1; y++) {
      for (let x = 1; x < width - 1; x++) {
        for (let channel = 0; channel < 3; channel++) {
          const value = from.data[(y * from.width + x) * 4 + channel];
          const at = (y * to.width + x) * 4 + channel;
          if (Math.abs(value - to.data[at]) <= tolerance) continue;
          const near = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => to.data[at + (dy * to.width + dx) * 4]));
          if (value >= Math.min(...near) - tolerance && value <= Math.max(...near) + tolerance) continue;
          count++;
          break;
        }
      }
    }
    return count;
  };
  return strays(a, b) + strays(b, a);
}

/** Every QR code and barcode in the pixels, as `{format, text}`. */
export async function scanCodes({ width, height, data }) {
  const wasm = createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm");
  await (zxing ??= prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) }, fireImmediately: true }));
  const results = await readBarcodes({ width, height, data: new Uint8ClampedArray(data) }, { textMode: "Plain" });
  return results.map(({ format, text }) => ({ format, text }));
}
