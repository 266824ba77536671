import { PDFDocument } from "pdf-lib";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { FileKind } from "../schema";
import type { Inspected } from "./inspect-image";

const FONT_SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "wOFF", "wOF2"];
const TABLE_DIRECTORY = 12;
const TABLE_ENTRY = 16;

/** What the bytes claim to be; the matching inspection then holds them to it. */
export function claimedKind(bytes: Buffer): Exclude<FileKind, "video"> {
  if (bytes.toString("latin1", 0, 8).includes("%PDF-")) return "pdf";
  return FONT_SIGNATURES.includes(bytes.toString("latin1", 0, 4)) ? "font" : "image";
}

export async function inspectPdf(name: string, bytes: Buffer): Promise<Inspected> {
  const pages = await PDFDocument.load(bytes, { updateMetadata: false })
    .then((document) => document.getPageCount())
    .catch(() => 0);
  if (!pages) throw new AppError("invalid", msg("files.errors.bad_pdf", { name }));
  return { bytes, type: "application/pdf", pages };
}

function wholeTables(bytes: Buffer): Set<string> {
  const tables = new Set<string>();
  const count = bytes.length >= TABLE_DIRECTORY ? bytes.readUInt16BE(4) : 0;
  const end = Math.min(TABLE_DIRECTORY + count * TABLE_ENTRY, bytes.length);
  for (let at = TABLE_DIRECTORY; at + TABLE_ENTRY <= end; at += TABLE_ENTRY) {
    if (bytes.readUInt32BE(at + 8) + bytes.readUInt32BE(at + 12) > bytes.length) return new Set();
    tables.add(bytes.toString("latin1", at, at + 4));
  }
  return tables;
}

/** HarfBuzz reads a WOFF or a cut-off font as an empty one, silently, so they are refused here. */
export function inspectFont(name: string, bytes: Buffer): Inspected {
  const signature = bytes.toString("latin1", 0, 4);
  if (signature.startsWith("wOF")) throw new AppError("invalid", msg("files.errors.web_font", { name }));
  const tables = wholeTables(bytes);
  const hasOutlines = ["glyf", "CFF ", "CFF2"].some((table) => tables.has(table));
  if (!hasOutlines || !["cmap", "head", "hmtx"].every((table) => tables.has(table))) {
    throw new AppError("invalid", msg("files.errors.bad_font", { name }));
  }
  return { bytes, type: signature === "OTTO" ? "font/otf" : "font/ttf" };
}
