import { unescape } from "node:querystring";
import { type Message, msg } from "@/lib/core/messages";
import { hostName } from "@/lib/platform/http/host-name";
import { MAX_PLAYER_ID_LENGTH } from "../../schema";

/** The little of HTTP that redeeming needs, so that the front server and Next can share one handler. */
export interface RedeemRequest {
  method: string;
  /** The path and query, still encoded. */
  url: string;
  header(name: string): string | undefined;
  body: AsyncIterable<Uint8Array> | null;
}

export interface RedeemPath {
  slug?: string;
  /** Absent when the path is below the API but is none of its routes. */
  code?: string;
  check: boolean;
  query: string;
}

const MAX_BODY_BYTES = 16 * 1024;
const MAX_IDEMPOTENCY_KEY_LENGTH = 255;
const REDEEM_URL = /^(?:\/w\/([^/?]+))?\/api\/redeem(?:\/([^?]*))?(?:\?(.*))?$/;
const ROUTE = /^([^/]+)(\/check)?\/?$/;
const PREFETCH_HEADERS = ["sec-purpose", "purpose", "x-purpose", "x-moz"];

export function isRedeemUrl(url: string): boolean {
  return REDEEM_URL.test(url);
}

export function readPath(url: string): RedeemPath {
  const [, slug, rest = "", query = ""] = REDEEM_URL.exec(url) ?? [];
  const [, code, check] = ROUTE.exec(rest) ?? [];
  // `unescape` keeps a stray percent sign, where decodeURIComponent would throw.
  return { slug, code: code && unescape(code), check: Boolean(check), query };
}

export function isPrefetch({ header }: RedeemRequest): boolean {
  return (
    PREFETCH_HEADERS.some((name) => /prefetch|prerender|preview/i.test(header(name) ?? "")) ||
    Boolean(header("next-router-prefetch"))
  );
}

export function hostOf({ header }: RedeemRequest): string | undefined {
  const host = header("host");
  return host && hostName(host);
}

/** The `Origin` of a browser on another site. */
export function foreignOrigin({ header }: RedeemRequest): string | undefined {
  const origin = header("origin");
  return origin?.replace(/^https?:\/\//, "") === header("host") ? undefined : origin;
}

export function keyOf({ header }: RedeemRequest): string | undefined {
  return /^Bearer\s+(.*)$/i.exec(header("authorization") ?? "")?.[1];
}

/** Games number their players or name them; either is kept as text. */
export function readPlayer(given: unknown): { player?: string; problem?: Message } {
  const text = Number.isSafeInteger(given) ? String(given) : (given ?? "");
  if (
    typeof text !== "string" ||
    text.length > MAX_PLAYER_ID_LENGTH ||
    /\p{Cc}/u.test(text.trim()) ||
    !text.isWellFormed()
  ) {
    return { problem: msg("campaigns.api.bad_player", { max: MAX_PLAYER_ID_LENGTH }) };
  }
  return { player: text.trim() || undefined };
}

/** Null when the body is too long or is neither a JSON object nor a form. */
async function readBody({ body, header }: RedeemRequest): Promise<Record<string, unknown> | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return null;
  const text = Buffer.concat(chunks).toString().trim();
  if (!text) return {};
  // Game engines and curl label JSON as a form, and some engines encode it as one too.
  const isForm = header("content-type")?.includes("x-www-form-urlencoded");
  const json = /^%7b/i.test(text) ? unescape(text) : text;
  if (isForm && !json.startsWith("{")) return Object.fromEntries(new URLSearchParams(text));
  try {
    // A 64-bit player number, such as Steam's, would lose digits as a JavaScript number.
    const parsed: unknown = JSON.parse(json.replace(/("player_id"\s*:\s*)(\d{16,})(?=\s*[,}])/, '$1"$2"'));
    return typeof parsed === "object" && !Array.isArray(parsed) ? (parsed as Record<string, unknown> | null) : null;
  } catch {
    return null;
  }
}

export async function readInput(
  request: RedeemRequest,
  query: string,
): Promise<{ player?: string; idempotencyKey?: string; problem?: Message }> {
  const fromQuery = query ? new URLSearchParams(query).get("player_id") : null;
  if (request.method !== "POST") return readPlayer(fromQuery);
  const body = await readBody(request);
  if (!body) return { problem: msg("campaigns.api.bad_body") };
  const idempotencyKey = request.header("idempotency-key") || undefined;
  if ((idempotencyKey?.length ?? 0) > MAX_IDEMPOTENCY_KEY_LENGTH) {
    return { problem: msg("campaigns.api.bad_idempotency_key", { max: MAX_IDEMPOTENCY_KEY_LENGTH }) };
  }
  return { ...readPlayer(body.player_id ?? fromQuery), idempotencyKey };
}
