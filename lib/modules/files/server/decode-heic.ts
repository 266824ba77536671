import sharp from "sharp";
import { createThreadPool } from "@/lib/platform/thread-pool";
import type { heicTasks } from "./heic.thread";

const MAX_SEGMENT_BYTES = 0xffff;

let previous: Promise<unknown> = Promise.resolve();

/** Labels the JPEG with the profile that its pixels are already in; sharp could only convert them to it. */
function withProfile(jpeg: Buffer, profile: Buffer | undefined): Buffer {
  const header = Buffer.from("\xff\xe2\0\0ICC_PROFILE\0\x01\x01", "latin1");
  const length = header.length - 2 + (profile?.length ?? 0);
  if (!profile || length > MAX_SEGMENT_BYTES) return jpeg;
  header.writeUInt16BE(length, 2);
  return Buffer.concat([jpeg.subarray(0, 2), header, profile, jpeg.subarray(2)]);
}

async function convert(bytes: Buffer, profile: Buffer | undefined): Promise<Buffer> {
  // A thread of its own: the WebAssembly decoder blocks for seconds, and only exiting frees its memory.
  const thread = createThreadPool<typeof heicTasks>("heic", 1);
  try {
    const image = await thread.run("decode", bytes);
    const pixels = sharp(image.data, { raw: { width: image.width, height: image.height, channels: 4 } });
    return withProfile(await pixels.flatten({ background: "white" }).jpeg({ quality: 92 }).toBuffer(), profile);
  } finally {
    await thread.close();
  }
}

/** An upright JPEG of a HEIC photo, which sharp cannot decode. One at a time, as each needs some 200 MB. */
export function heicToJpeg(bytes: Buffer, profile: Buffer | undefined): Promise<Buffer> {
  const result = previous.then(() => convert(bytes, profile));
  previous = result.catch(() => undefined);
  return result;
}
