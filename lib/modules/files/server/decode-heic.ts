import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import sharp from "sharp";
import { packageRoot } from "@/lib/platform/package-root";

// A thread of its own: the WebAssembly decoder blocks for seconds, and only exiting frees its memory.
const DECODER = `
  const { parentPort, workerData } = require("node:worker_threads");
  const decode = require("node:module").createRequire(workerData.from)("heic-decode");
  decode({ buffer: workerData.bytes }).then((image) => parentPort.postMessage(image, [image.data.buffer]));`;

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
  const workerData = { bytes, from: join(packageRoot(), "package.json") };
  const thread = new Worker(DECODER, { eval: true, workerData, execArgv: [], stdout: true, stderr: true });
  try {
    const [image] = (await once(thread, "message")) as [{ width: number; height: number; data: Uint8ClampedArray }];
    const pixels = sharp(image.data, { raw: { width: image.width, height: image.height, channels: 4 } });
    return withProfile(await pixels.flatten({ background: "white" }).jpeg({ quality: 92 }).toBuffer(), profile);
  } finally {
    await thread.terminate();
  }
}

/** An upright JPEG of a HEIC photo, which sharp cannot decode. One at a time, as each needs some 200 MB. */
export function heicToJpeg(bytes: Buffer, profile: Buffer | undefined): Promise<Buffer> {
  const result = previous.then(() => convert(bytes, profile));
  previous = result.catch(() => undefined);
  return result;
}
