import { Readable } from "node:stream";
import { ERROR_STATUS, isAppError } from "@/lib/core/errors";
import { toFailure } from "../failure";
import { outageOf } from "../outage";
import { answerRange } from "./byte-range";
import type { Download } from "./files";

export function jsonResponse(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return Response.json(body, { status, headers: { "cache-control": "no-store", ...headers } });
}

export function failureResponse(error: unknown, locale?: string): Response {
  const failure = toFailure(error, locale);
  if (failure.error === "internal") {
    return outageOf(error) ? jsonResponse(failure, 503, { "retry-after": "5" }) : jsonResponse(failure, 500);
  }
  const wait = failure.error === "rate_limited" && isAppError(error) && error.reason.values?.seconds;
  return jsonResponse(failure, ERROR_STATUS[failure.error], {
    ...(failure.error === "unauthorized" && { "www-authenticate": "Bearer" }),
    ...(wait && { "retry-after": String(wait) }),
  });
}

/** RFC 6266: an ASCII fallback and the exact name, neither of which can end the header. */
function contentDisposition({ name, inline }: Download): string {
  const fallback = name.replace(/[^\w .()-]/g, "_");
  const exact = encodeURIComponent(name.toWellFormed().replace(/[\p{Cc}/\\]/gu, "_")).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  return `${inline ? "inline" : "attachment"}; filename="${fallback}"; filename*=UTF-8''${exact}`;
}

export function downloadResponse(download: Download, request?: Request): Response {
  const { body, type, tag } = download;
  const caching: Record<string, string> = tag
    ? { "cache-control": "private, no-cache", etag: `"${tag}"` }
    : { "cache-control": "no-store" };
  if (tag && request?.headers.get("if-none-match")?.includes(`"${tag}"`)) {
    if (body instanceof Readable) body.destroy();
    return new Response(null, { status: 304, headers: caching });
  }
  const size = body instanceof Uint8Array ? body.length : download.size;
  const headers = {
    "content-type": type,
    "content-disposition": contentDisposition(download),
    ...caching,
    "x-content-type-options": "nosniff",
    // Whatever was uploaded, it runs nothing with the admin's origin.
    "content-security-policy": "default-src 'none'; sandbox",
    ...(size !== undefined && { "content-length": String(size) }),
  };
  if (body instanceof Uint8Array) return new Response(body as BodyInit, { headers });
  const ranged = download.part && size && answerRange((name) => request?.headers.get(name), size, caching.etag);
  const init = ranged ? { status: ranged.status, headers: { ...headers, ...ranged.headers } } : { headers };
  if (init.status === 416) return new Response(null, init);
  const source = (ranged && ranged.range && download.part?.(ranged.range)) || body;
  const stream = source instanceof Readable ? source : Readable.from(source, { objectMode: false });
  return new Response(Readable.toWeb(stream) as BodyInit, init);
}
