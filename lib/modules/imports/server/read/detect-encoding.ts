import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import iconv from "iconv-lite";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { guessCodePage } from "./guess-code-page";
import { unreadable } from "./source";

export interface Encoding {
  name: string;
  /** Nothing in the file proves it, so a person should check. */
  guessed?: boolean;
}

const BYTE_ORDER_MARKS = {
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};
const SAMPLE_BYTES = 16_384;

function markedEncoding(start: Buffer): string | undefined {
  const hex = start.subarray(0, 4).toString("hex");
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => hex.startsWith(mark))?.[0];
}

/** Separators and line ends are ASCII, so unmarked UTF-16 has a zero in many bytes on one side. */
function unmarkedUtf16(start: Buffer): string | undefined {
  const zeros = (side: number): number => start.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < start.length / 20 || Math.min(even, odd) * 4 >= Math.max(even, odd)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Looks at the whole file: the first accent may be on the last line. */
async function surveyLines(path: string): Promise<{ sample: Buffer; firstBad?: number; good: number; bad: number }> {
  let [sample, rest, line, good, bad] = ["", "", 0, 0, 0];
  let firstBad: number | undefined;
  function look(text: string): void {
    line++;
    if (!/[\x80-\xFF]/.test(text)) return;
    if (sample.length < SAMPLE_BYTES) sample += `${text.slice(0, SAMPLE_BYTES)}\n`;
    if (isUtf8(Buffer.from(text, "latin1"))) return void good++;
    bad++;
    firstBad ??= line;
  }
  for await (const chunk of createReadStream(path, { encoding: "latin1", highWaterMark: 1 << 20 })) {
    const lines = (rest + chunk).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    lines.forEach(look);
  }
  look(rest);
  return { sample: Buffer.from(sample, "latin1"), firstBad, good, bad };
}

/** A byte-order mark outranks the chosen encoding, since it cannot be there by chance. */
export async function detectEncoding(path: string, start: Buffer, chosen?: string): Promise<Encoding> {
  if (chosen && !(iconv.encodingExists(chosen) && !/^(base64|hex)$/i.test(chosen))) {
    throw invalidField("encoding", msg("imports.read.unknown_encoding", { encoding: String(chosen) }));
  }
  const stated = markedEncoding(start) ?? chosen?.toLowerCase().replace(/^utf.?8$/, "utf-8") ?? unmarkedUtf16(start);
  // Files that say Latin-1 hold Windows' quotation marks and euro sign too.
  if (stated && /^(latin-?1|iso-?8859-1)$/.test(stated)) return { name: "windows-1252" };
  if (stated && stated !== "utf-8") return { name: stated };

  const { sample, firstBad, good, bad } = await surveyLines(path);
  if (firstBad === undefined) return { name: "utf-8" };
  if (stated) throw invalidField("encoding", msg("imports.read.not_utf8", { line: firstBad }));
  // A short line in a double-byte code page is now and then valid UTF-8 by chance; a fifth of them is not.
  if (good * 4 >= bad) throw unreadable("imports.read.mixed_encodings", { line: firstBad });
  return { name: guessCodePage(sample), guessed: true };
}
