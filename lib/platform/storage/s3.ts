import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { S3 } from "@aws-sdk/client-s3";
import { mapLimited } from "@/lib/core/map-limited";
import type { ByteRange } from "../http/byte-range";
import { singleton } from "../singleton";
import { withLocalCopy } from "./local-copies";
import type { BucketSettings } from "./settings";
import type { Body, Storage, StoredObject } from "./storage";

/** S3 takes 10,000 parts, so a file can be 80 GB; three parts are in memory at most. */
const PART_BYTES = 8 * 2 ** 20;
const REMOVED_AT_ONCE = 16;

/** The SDK is large, and is loaded only by an instance that uses it. */
async function connect({ endpoint, region, forcePathStyle, credentials }: BucketSettings): Promise<S3> {
  const { S3 } = await import("@aws-sdk/client-s3");
  // Its notice about future versions of Node is not JSON, and would land in the log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  return new S3({
    endpoint,
    region,
    forcePathStyle,
    credentials,
    // Stores other than Amazon's refuse or mangle the checksums that the SDK adds by default.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    requestHandler: { connectionTimeout: 5000, socketTimeout: 60_000 },
  });
}

/** Not any 404: a missing bucket is a failure, where a missing file is an answer. */
function nullIfMissing(error: Error): null {
  if (error.name === "NoSuchKey" || error.name === "NotFound") return null;
  throw error;
}

export function s3Storage(settings: BucketSettings, folder: string): Storage {
  const client = singleton(
    `s3 ${settings.endpoint}`,
    () => connect(settings),
    async (made) => (await made).destroy(),
  );
  const root = `${settings.prefix}${folder}/`;
  const at = (key: string): { Bucket: string; Key: string } => ({ Bucket: settings.bucket, Key: root + key });

  async function put(key: string, body: Body): Promise<number> {
    if (body instanceof Uint8Array) {
      await (await client()).putObject({ ...at(key), Body: body });
      return body.length;
    }
    let size = 0;
    async function* counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        size += Buffer.byteLength(chunk);
        yield chunk;
      }
    }
    const { Upload } = await import("@aws-sdk/lib-storage");
    const params = { ...at(key), Body: Readable.from(counted(body), { objectMode: false }) };
    await new Upload({ client: await client(), params, partSize: PART_BYTES, queueSize: 2 }).done();
    return size;
  }

  async function open(key: string, range?: ByteRange): ReturnType<Storage["open"]> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const object = await (await client()).getObject({ ...at(key), Range }).catch(nullIfMissing);
    return object && { body: object.Body as Readable, size: object.ContentLength ?? 0 };
  }

  async function* pages(key: string): AsyncGenerator<StoredObject[]> {
    let ContinuationToken: string | undefined;
    do {
      const { Bucket, Key: Prefix } = at(key);
      const page = await (await client()).listObjectsV2({ Bucket, Prefix, ContinuationToken });
      yield (page.Contents ?? [])
        .map(({ Key = "", Size = 0, LastModified = new Date() }) => ({
          key: Key.slice(root.length),
          size: Size,
          modified: LastModified,
        }))
        .filter((object) => !key || object.key === key || object.key.startsWith(`${key}/`));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
  }

  return {
    put,
    cache: put,
    open,
    async read(key) {
      const file = await open(key);
      return file && buffer(file.body);
    },
    async withLocalFile(key, use) {
      const head = await (await client()).headObject(at(key)).catch(nullIfMissing);
      return withLocalCopy(`${root}${key} ${head?.ETag}`, async () => (await open(key))?.body, use);
    },
    async *list(key) {
      for await (const page of pages(key)) yield* page;
    },
    // One at a time, because the bulk call needs a checksum that stores disagree about.
    async remove(key) {
      for await (const page of pages(key)) {
        await mapLimited(page, REMOVED_AT_ONCE, async (object) => (await client()).deleteObject(at(object.key)));
      }
    },
  };
}
