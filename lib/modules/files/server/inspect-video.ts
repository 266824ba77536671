import type { FileHandle } from "node:fs/promises";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";

/** A part of an MP4 or QuickTime file, by offsets. */
export interface Box {
  type: string;
  start: number;
  /** Where its header ends. */
  body: number;
  end: number;
}

export interface InspectedVideo {
  type: "video/mp4" | "video/webm";
  /** The boxes in which a camera writes where it stood. Playing needs none of them. */
  metadata: Box[];
}

type Verdict = InspectedVideo | "damaged" | "unplayable";

const HEAD_BYTES = 64 * 1024;
const MOST_BOXES = 50_000;
const MOST_INDEX_BYTES = 32 * 2 ** 20;
const MATROSKA = "\x1a\x45\xdf\xa3";
const SEGMENT = "\x18\x53\x80\x67";
/** HEIC and AVIF photos begin as an MP4 does. */
const MP4 = /^.{4}(ftyp(?!avi[fs]|he[iv][cx]|m[is]f1)|moov|mdat|wide)/s;
/** AVI, WMV, FLV and MPEG, which are videos that no browser plays. */
const OTHER_VIDEO = /^(RIFF.{4}AVI |0&\xb2u|FLV|\0\0.\xba)/s;
const PLAYABLE = /^(avc[13]|hvc1|hev1|vp09|av01)$/;
const METADATA = ["udta", "meta", "uuid"];

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

function boxAt(header: Buffer, start: number, limit: number): Box | null {
  if (header.length < 8) return null;
  const short = header.readUInt32BE(0);
  const isLong = short === 1 && header.length >= 16;
  const end = isLong ? start + Number(header.readBigUInt64BE(8)) : short ? start + short : limit;
  const body = start + (isLong ? 16 : 8);
  return end < body ? null : { type: header.toString("latin1", 4, 8), start, body, end };
}

/** `index` holds the bytes of the `moov` box, which starts at `origin`. */
function childrenOf(index: Buffer, origin: number, { body, end }: Box): Box[] {
  const boxes: Box[] = [];
  for (let at = body; boxes.length < MOST_BOXES;) {
    const box = boxAt(index.subarray(at - origin, end - origin), at, end);
    if (!box || box.end > end) break;
    boxes.push(box);
    at = box.end;
  }
  return boxes;
}

async function inspectMp4(file: FileHandle, size: number): Promise<Verdict> {
  const top: Box[] = [];
  for (let at = 0; at < size && top.length < MOST_BOXES;) {
    const box = boxAt(await readAt(file, at, 16), at, size);
    if (box && box.end > size && /^(mdat|moo[vf])$/.test(box.type)) return "damaged";
    // Some phones write notes of their own after the last box.
    if (!box || box.end > size) break;
    top.push(box);
    at = box.end;
  }
  const moov = top.find(({ type }) => type === "moov");
  if (!moov || moov.end - moov.start > MOST_INDEX_BYTES || !top.some(({ type }) => type === "mdat")) return "damaged";
  const index = await readAt(file, moov.start, moov.end - moov.start);
  const inside = (boxes: Box[]): Box[] => boxes.flatMap((box) => childrenOf(index, moov.start, box));
  const below = (...path: string[]): Box[] =>
    path.reduce((boxes, name) => inside(boxes).filter(({ type }) => type === name), [moov]);
  // A track's formats follow a version and a count.
  const formats = inside(below("trak", "mdia", "minf", "stbl", "stsd").map((box) => ({ ...box, body: box.body + 8 })));
  if (!formats.some(({ type }) => PLAYABLE.test(type))) return "unplayable";
  const metadata = [...top, ...inside([moov, ...below("trak")])].filter(({ type }) => METADATA.includes(type));
  return { type: "video/mp4", metadata };
}

function inspectWebm(head: Buffer, size: number): Verdict {
  const text = head.toString("latin1");
  const at = text.indexOf(SEGMENT) + SEGMENT.length;
  // A length's leading zeros say how many bytes it has. All ones stands for a recording of unknown length.
  const width = Math.clz32(head[at] ?? 0) - 23;
  if (at < SEGMENT.length || width > 8) return "damaged";
  const mask = (1n << BigInt(7 * width)) - 1n;
  const length = BigInt(`0x${head.toString("hex", at, at + width)}`) & mask;
  if (length !== mask && at + width + Number(length) > size) return "damaged";
  const plays = text.slice(0, at).includes("webm") && /V_(VP[89]|AV1)/.test(text);
  return plays ? { type: "video/webm", metadata: [] } : "unplayable";
}

/** Reads only the file's structure, so a large one costs no more than a small one. Null when it is no video at all. */
export async function inspectVideo(name: string, file: FileHandle, size: number): Promise<InspectedVideo | null> {
  const head = await readAt(file, 0, HEAD_BYTES);
  const signature = head.toString("latin1", 0, 12);
  let verdict: Verdict = "unplayable";
  if (MP4.test(signature)) verdict = await inspectMp4(file, size);
  else if (signature.startsWith(MATROSKA)) verdict = inspectWebm(head, size);
  else if (!OTHER_VIDEO.test(signature)) return null;
  if (typeof verdict === "string") throw new AppError("invalid", msg(`files.errors.${verdict}`, { name }));
  return verdict;
}
