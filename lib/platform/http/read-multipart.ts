import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream as NodeStream } from "node:stream/web";
import busboy from "busboy";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { UploadLimit } from "../operation";
import { toUpload, type Upload } from "./files";

const MEGABYTE = 1024 * 1024;
const MAX_FIELD_BYTES = 2 * MEGABYTE;
const MAX_FIELDS = 1000;

async function save(
  stream: Readable,
  file: { field: string; name: string; path: string },
  maxBytes: number,
): Promise<Upload> {
  const { field, name, path } = file;
  let size = 0;
  async function* limit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxBytes) {
        const reason = msg("core.errors.file_too_large", { name, megabytes: Math.round(maxBytes / MEGABYTE) });
        throw invalidField(field, reason, "too_large");
      }
      yield chunk;
    }
  }
  await pipeline(stream, limit, createWriteStream(path));
  return toUpload({ name, path, size });
}

/** Streams the request's files into the folder, stopping at the first byte past a limit. */
export async function readMultipart(
  request: Request,
  limits: Record<string, UploadLimit>,
  folder: string,
): Promise<{ fields: [string, string][]; files: Record<string, Upload | Upload[]> }> {
  const fields: [string, string][] = [];
  const saving = new Map<string, Promise<Upload>[]>();
  let count = 0;

  await new Promise<void>((resolve, reject) => {
    const malformed = (): void => reject(new AppError("bad_request", msg("core.errors.bad_multipart")));
    let parser: busboy.Busboy;
    try {
      parser = busboy({
        headers: { "content-type": request.headers.get("content-type") ?? "" },
        defParamCharset: "utf8",
        limits: { fieldSize: MAX_FIELD_BYTES, fields: MAX_FIELDS },
      });
    } catch {
      return malformed();
    }
    if (!request.body) return malformed();
    const source = Readable.fromWeb(request.body as NodeStream);
    const refuse = (error: unknown): void => {
      reject(error);
      // Drained rather than destroyed, or the client would see a reset in place of the reason.
      source.unpipe(parser).resume();
    };

    parser.on("field", (field, value, { valueTruncated }) => {
      if (!valueTruncated) return void fields.push([field, value]);
      refuse(
        invalidField(field, msg("core.errors.body_too_large", { megabytes: MAX_FIELD_BYTES / MEGABYTE }), "too_large"),
      );
    });
    // Left to itself, the parser drops the rest without a word.
    parser.on("fieldsLimit", () =>
      refuse(new AppError("too_large", msg("core.errors.too_many_fields", { max: MAX_FIELDS }))),
    );
    parser.on("file", (rawField, stream, { filename }) => {
      const field = rawField.replace(/\[\]$/, "");
      const limit = Object.hasOwn(limits, field) ? limits[field] : undefined;
      const earlier = saving.get(field) ?? [];
      stream.on("error", () => undefined);
      if (!limit) return refuse(invalidField(field, msg("core.errors.unexpected_file", { field })));
      const max = limit.maxFiles ?? 1;
      if (earlier.length >= max) return refuse(invalidField(field, msg("core.errors.too_many_files", { field, max })));
      const saved = save(
        stream,
        { field, name: filename || field, path: join(folder, String(count++)) },
        limit.maxBytes,
      );
      saved.catch(refuse);
      saving.set(field, [...earlier, saved]);
    });
    parser.on("error", malformed).on("close", resolve);
    source.on("error", () => parser.destroy(new Error("The upload was cut short."))).pipe(parser);
  });

  const files: Record<string, Upload | Upload[]> = {};
  for (const [field, pending] of saving) {
    // A form sends a file input that was left empty as a file with no name and no bytes.
    const uploads = (await Promise.all(pending)).filter(({ name, size }) => size || name !== field);
    if (!uploads.length) continue;
    files[field] = (limits[field]?.maxFiles ?? 1) === 1 && uploads[0] ? uploads[0] : uploads;
  }
  return { fields, files };
}
