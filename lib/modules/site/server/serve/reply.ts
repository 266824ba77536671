import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Workspace } from "@/lib/core/actor";
import { type StoredFile, streamOriginal } from "@/lib/modules/files/server";
import { answerRange } from "@/lib/platform/http/byte-range";
import { readPackageFile } from "@/lib/platform/package-file";
import { siteAssets } from "../render/assets";
import { type Document, toDocument } from "./answer";

export interface SiteRequest {
  method: string;
  /** With the app's own path: `/w/{workspace}/…`. */
  url: URL;
  header(name: string): string | null | undefined;
}

export interface SiteReply {
  status: number;
  headers: Record<string, string>;
  body?: Buffer;
  /** In place of `body`. Nothing is opened until it is read. */
  stream?: AsyncIterable<Buffer>;
}

const FOR_EVER = { "cache-control": "public, max-age=31536000, immutable" };
const compress = promisify(gzip);

export function emptyReply(status: number, headers: Record<string, string> = {}): SiteReply {
  return { status, headers: { "cache-control": "no-cache", "content-length": "0", ...headers } };
}

export function bytesReply(type: string, body: Buffer, headers: Record<string, string>): SiteReply {
  return { status: 200, body, headers: { "content-type": type, "content-length": String(body.length), ...headers } };
}

/** The whole video, or the part that a player asks for. */
export function videoReply(
  workspace: Workspace,
  file: StoredFile,
  caching: Record<string, string>,
  { method, header }: SiteRequest,
): SiteReply {
  const { status, headers, range } = answerRange(header, file.size, caching.etag);
  if (status === 416) return emptyReply(status, headers);
  const own = {
    "content-type": file.type ?? "video/mp4",
    "content-security-policy": "default-src 'none'; media-src 'self'",
  };
  const stream = method === "HEAD" ? undefined : streamOriginal(workspace, file, range);
  return { status, stream, headers: { ...own, ...caching, ...headers } };
}

export async function documentReply(document: Document, { header }: SiteRequest): Promise<SiteReply> {
  const { status, headers } = document;
  // The policy goes with a 304 too, or the server's default would replace the one that the browser has kept.
  if (status === 200 && header("if-none-match")?.includes(headers.etag ?? "\0")) return { status: 304, headers };
  const zips = /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(header("accept-encoding") ?? "");
  const body = zips ? await (document.gzipped ??= compress(document.body)) : document.body;
  return {
    status,
    body,
    headers: { ...headers, "content-length": String(body.length), ...(zips && { "content-encoding": "gzip" }) },
  };
}

const stylesheets = new WeakMap<object, Document>();

/** The stylesheet and its fonts, which are the same for every site. */
export async function assetReply(name: string, request: SiteRequest): Promise<SiteReply> {
  const { stylesheet, fonts } = siteAssets();
  const font = fonts.get(name);
  if (font) return bytesReply("font/woff2", readPackageFile(font), { "cache-control": "public, max-age=2592000" });
  if (!/^site-\w+\.css$/.test(name)) return emptyReply(404);
  const document = stylesheets.get(stylesheet) ?? toDocument("text/css; charset=utf-8", stylesheet.text, FOR_EVER);
  stylesheets.set(stylesheet, document);
  const reply = await documentReply(document, request);
  // During an upgrade, a page from one process may ask another for its stylesheet.
  return name === stylesheet.name ? reply : { ...reply, headers: { ...reply.headers, "cache-control": "no-store" } };
}
