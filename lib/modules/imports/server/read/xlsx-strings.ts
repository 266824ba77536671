import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { unescapeXlsxText } from "@/lib/platform/tables";
import { MEGABYTE } from "../../shared/limits";
import { unreadable } from "./source";
import { readXml } from "./xlsx-xml";
import type { ZipEntry } from "./zip-archive";

const MAX_MEGABYTES = 120;
const BYTES_PER_OFFSET = 8;

/**
 * The table of texts that cells point into. It must be held whole, so it is packed in one buffer:
 * as separate strings, half a million rows would take several times the memory.
 */
export async function readSharedStrings(entry: ZipEntry | undefined): Promise<(index: number) => string> {
  // Pages that are never written to are never really allocated.
  const packed = Buffer.allocUnsafeSlow(Math.min(entry?.size ?? 0, MAX_MEGABYTES * MEGABYTE));
  const offsets = [0];
  let [end, current, inText, inPhonetic] = [0, "", false, false];

  await readXml(entry, {
    open(name) {
      if (name === "rPh") inPhonetic = true;
      inText = name === "t" && !inPhonetic;
    },
    text(text) {
      if (inText) current += text;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPhonetic = false;
      if (name !== "si") return;
      const text = unescapeXlsxText(current);
      if (end + Buffer.byteLength(text) + offsets.length * BYTES_PER_OFFSET > MAX_MEGABYTES * MEGABYTE) {
        throw invalidField("file", msg("imports.read.too_much_text", { megabytes: MAX_MEGABYTES }), "too_large");
      }
      offsets.push((end += packed.write(text, end)));
      current = "";
    },
  });

  return (index) => {
    if (offsets[index + 1] === undefined) throw unreadable("imports.read.damaged_workbook");
    return packed.toString("utf8", offsets[index], offsets[index + 1]);
  };
}
