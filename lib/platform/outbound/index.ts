import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import { unescape } from "node:querystring";
import { Agent, fetch, type Response } from "undici";
import { AppError, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { env } from "../env";
import { mayReach } from "./address-rules";

export interface OutboundRequest {
  url: string;
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Sent only to the URL's own origin, never on to one that it redirects to. */
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** For the whole exchange, redirects and body included. 15 unless given. */
  timeoutSeconds?: number;
  /** Of the reply once decompressed. 5 MB unless given. */
  maxBytes?: number;
  /** Keep the first `maxBytes` of a longer reply rather than refusing it. */
  truncate?: boolean;
}

export interface OutboundReply {
  /** Where the reply came from, after redirects. */
  url: URL;
  status: number;
  headers: Response["headers"];
  body: Buffer;
}

const MEGABYTE = 1024 * 1024;
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export function parseWebUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base) ? new URL(text, base) : null;
  if (!url || !["http:", "https:"].includes(url.protocol)) throw new AppError("invalid", msg("core.outbound.bad_url"));
  return url;
}

function refusalOf(url: URL, address: string): AppError | null {
  const port = Number(url.port || (url.protocol === "https:" ? 443 : 80));
  if (mayReach({ host: url.hostname, port, address }, env().OUTBOUND_ALLOW)) return null;
  return new AppError("invalid", msg("core.outbound.private_address", { host: url.hostname }));
}

/** Refuses a literal private address at once. A name can only be judged when it is resolved. */
export function checkOutboundUrl(text: string, base?: URL): URL {
  const url = parseWebUrl(text, base);
  const literal = url.hostname.replace(/^\[|\]$/g, "");
  const refusal = isIP(literal) ? refusalOf(url, literal) : null;
  if (refusal) throw refusal;
  return url;
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
function guardedLookup(url: URL): LookupFunction {
  return (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, addresses) => {
      if (error) return done(error, []);
      const allowed = addresses.filter(({ address }) => !refusalOf(url, address));
      if (!allowed[0]) return done(refusalOf(url, addresses[0]?.address ?? ""), []);
      return options.all ? done(null, allowed) : done(null, allowed[0].address, allowed[0].family);
    });
}

async function readBody(
  response: Response,
  url: URL,
  { maxBytes = 5 * MEGABYTE, truncate }: OutboundRequest,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= maxBytes) continue;
    if (truncate) return Buffer.concat(chunks, maxBytes);
    throw new AppError(
      "too_large",
      msg("core.outbound.too_large", { host: url.hostname, megabytes: maxBytes / MEGABYTE }),
    );
  }
  return Buffer.concat(chunks);
}

function explain(error: unknown, { hostname: host }: URL, seconds: number): AppError {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  if (isAppError(cause)) return cause;
  if (cause.name === "TimeoutError") return new AppError("invalid", msg("core.outbound.timeout", { host, seconds }));
  if (cause.code === "ENOTFOUND") return new AppError("invalid", msg("core.outbound.unknown_host", { host }));
  return new AppError("invalid", msg("core.outbound.unreachable", { host, detail: cause.code ?? cause.message }));
}

function credentialsOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString("base64")}` };
}

/**
 * The one way to reach another server. Any status is returned; no reply at all is an AppError that says why.
 * Only a GET follows redirects, and each hop is checked afresh.
 */
export async function sendRequest(request: OutboundRequest): Promise<OutboundReply> {
  const { method = "GET", body, timeoutSeconds = 15 } = request;
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  const first = checkOutboundUrl(request.url);
  let url = first;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const dispatcher = new Agent({ connect: { lookup: guardedLookup(url) } });
    try {
      const own = url.origin === first.origin ? { ...credentialsOf(first), ...request.headers } : {};
      const headers = { "user-agent": "Tungsten", ...own };
      const target = url.origin + url.pathname + url.search;
      const response = await fetch(target, { method, headers, body, signal, dispatcher, redirect: "manual" });
      const location = method === "GET" && REDIRECTS.has(response.status) && response.headers.get("location");
      if (!location) {
        return {
          url,
          status: response.status,
          headers: response.headers,
          body: await readBody(response, url, request),
        };
      }
      url = checkOutboundUrl(location, url);
    } catch (error) {
      throw explain(error, url, timeoutSeconds);
    } finally {
      await dispatcher.destroy();
    }
  }
  throw new AppError("invalid", msg("core.outbound.too_many_redirects", { host: first.hostname, max: MAX_REDIRECTS }));
}
