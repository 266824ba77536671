import type { Readable } from "node:stream";
import { z } from "zod";
import { problem } from "@/lib/core/validation";
import type { ByteRange } from "./byte-range";

// A symbol, so that no JSON body can pass for an upload and name a path on the server.
const UPLOAD = Symbol.for("tungsten.upload");

/** A file in a request, held in a temporary file until the reply is made. */
export interface Upload {
  [UPLOAD]: true;
  name: string;
  path: string;
  size: number;
}

export function toUpload(file: { name: string; path: string; size: number }): Upload {
  return { [UPLOAD]: true, ...file };
}

export const uploadSchema = z
  .custom<Upload>(
    (value) => typeof value === "object" && value !== null && UPLOAD in value,
    problem("core.validation.file"),
  )
  .meta({ type: "string", format: "binary" });

/** An output that is sent as a file. A lazy body is read after the commit, and opens its own transactions. */
export interface Download {
  name: string;
  type: string;
  body: Uint8Array | Readable | AsyncIterable<Uint8Array | string>;
  size?: number;
  /** With `size`, lets a player seek. `body` must then be lazy, since it may never be read. */
  part?(range: ByteRange): AsyncIterable<Uint8Array>;
  /** Shown in the page rather than saved. */
  inline?: boolean;
  /** Changes with the contents. The person's browser may then keep the file, asking each time if it still holds. */
  tag?: string;
}

export const downloadSchema = z.custom<Download>();
