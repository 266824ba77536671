import { createHash } from "node:crypto";
import type { Dependence } from "@/lib/platform/directory/sites";
import type { ShownFile } from "../render/scene";

/** Something to send, with what is needed to send it again without any work. */
export interface Document {
  kind: "document";
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** Made when a visitor first accepts it. */
  gzipped?: Promise<Buffer>;
  files?: Map<string, ShownFile>;
  lastPage?: number;
}

/** What an address of the site leads to. It is plain data, since the front server and Next share the cache. */
export type Outcome = Document | { kind: "redirect"; location: string } | { kind: "missing"; locale: string };

/** It `expires` at that many milliseconds since the epoch. */
export type Answer = Outcome & { expires: number; dependsOn: Dependence };

export function toDocument(type: string, text: string | Buffer, headers: Record<string, string> = {}): Document {
  const body = Buffer.from(text);
  const etag = `W/"${createHash("sha256").update(body).update(JSON.stringify(headers)).digest("base64url").slice(0, 22)}"`;
  // A browser or a proxy may keep it, but must ask each time, so that publishing takes effect at once.
  const caching = { "cache-control": "public, no-cache", vary: "accept-encoding", etag };
  return { kind: "document", status: 200, body, headers: { "content-type": type, ...caching, ...headers } };
}
