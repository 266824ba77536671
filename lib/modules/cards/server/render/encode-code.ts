import bwip from "bwip-js/node";
import QRCode from "qrcode";
import { type Message, msg } from "@/lib/core/messages";
import type { CodeElement, Symbology } from "../../shared/elements";

/** A symbol on a grid of modules. */
export interface Symbol2D {
  columns: number;
  rows: number;
  /** x, y, width and height of each dark part. */
  rects: number[];
  /** The clear modules that a scanner needs on each side. */
  quiet: number;
  /** A row's height in module widths; null when the bars may be any height. */
  rowHeight: number | null;
}

const MAX_LINEAR_LENGTH = 80;
const QUIET: Record<Symbology | "qr", number> = { qr: 4, code128: 10, code39: 10, ean13: 11, pdf417: 2, datamatrix: 2 };
const UNFIT: Partial<Record<Symbology, RegExp>> = { code128: /[^ -~]/u, code39: /[^0-9A-Z \-.$/+%]/u, ean13: /\D/u };

function gridRects(cells: ArrayLike<number>, columns: number): number[] {
  const rects: number[] = [];
  for (let y = 0; y < cells.length / columns; y++) {
    for (let x = 0; x < columns; x++) {
      const start = x;
      while (x < columns && cells[y * columns + x]) x++;
      if (x > start) rects.push(start, y, x - start, 1);
    }
  }
  return rects;
}

function eanCheckDigit(digits: string): number {
  const sum = [...digits.slice(0, 12)].reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

function refusal(symbology: Symbology, value: string): Message | undefined {
  const unfit = UNFIT[symbology];
  if (!unfit) return undefined;
  // The reason is kept with the batch, so it holds nothing of a value that may be private.
  if (unfit.test(value)) return msg("cards.problems.code_characters", { symbology });
  if (value.length > MAX_LINEAR_LENGTH) return msg("cards.problems.code_too_long", { length: value.length });
  if (symbology !== "ean13") return undefined;
  if (value.length !== 12 && value.length !== 13) return msg("cards.problems.ean_length", { length: value.length });
  const wrong = value.length === 13 && Number(value[12]) !== eanCheckDigit(value);
  return wrong ? msg("cards.problems.ean_check_digit") : undefined;
}

function encodeBarcode(symbology: Symbology, value: string): Symbol2D {
  // Without this mark, scanners read the bytes of UTF-8 as Latin-1.
  const unicode = /[^\0-\x7f]/.test(value);
  const text = unicode ? `^ECI000026${value.replaceAll("^", "^^")}` : value;
  const [raw] = bwip.raw(symbology, text, unicode ? { parsefnc: true } : {});
  const quiet = QUIET[symbology];
  if (raw && "pixs" in raw) {
    const rows = raw.pixs.length / raw.pixx;
    return { columns: raw.pixx, rows, rects: gridRects(raw.pixs, raw.pixx), quiet, rowHeight: raw.pixy / rows };
  }
  const rects: number[] = [];
  let [x, columns] = [0, 0];
  raw?.sbs.forEach((width, index) => {
    if (index % 2 === 0) {
      rects.push(x, 0, width, 1);
      columns = x + width;
    }
    x += width;
  });
  return { columns, rows: 1, rects, quiet, rowHeight: null };
}

/** The symbol for a value, or the reason that there is none. */
export function encodeCode(element: CodeElement, value: string): Symbol2D | Message {
  const refused = element.type === "barcode" && refusal(element.symbology, value);
  if (refused) return refused;
  try {
    if (element.type === "barcode") return encodeBarcode(element.symbology, value);
    const { size, data } = QRCode.create(value, { errorCorrectionLevel: element.error_correction }).modules;
    return { columns: size, rows: size, rects: gridRects(data, size), quiet: QUIET.qr, rowHeight: 1 };
  } catch {
    // The characters are checked above, so only the length is left to be refused.
    return msg("cards.problems.code_too_long", { length: value.length });
  }
}
