import { type Message, msg, translate } from "@/lib/core/messages";
import { toFailure } from "@/lib/platform/failure";
import { outageOf } from "@/lib/platform/outage";
import { type Refusal, REFUSAL_STATUS } from "../../schema";
import { allowsOrigin, type Usage } from "./admit";
import { attemptRedeem } from "./attempt";
import { type Gate, loadGate } from "./gate";
import { foreignOrigin, hostOf, isPrefetch, keyOf, readInput, readPath, type RedeemRequest } from "./read-request";

type HeaderMap = Record<string, string>;

export interface RedeemReply {
  status: number;
  headers: HeaderMap;
  body: string;
}

const MAX_USER_AGENT_BYTES = 1024;
const EXPOSED = "X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Reset, Retry-After, Idempotent-Replayed";
const ALWAYS = { "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff", "X-Robots-Tag": "noindex" };

function reply(status: number, body: object, headers?: HeaderMap): RedeemReply {
  return { status, headers: { ...ALWAYS, "Content-Type": "application/json", ...headers }, body: JSON.stringify(body) };
}

function refuse(error: Refusal, reason: Message, headers?: HeaderMap): RedeemReply {
  const status = REFUSAL_STATUS[error];
  const message = translate(reason);
  // Compatible clients know Laravel's 429, which has no `error`.
  if (error === "rate_limited") return reply(status, { message }, headers);
  return reply(status, { error, message }, status === 401 ? { ...headers, "WWW-Authenticate": "Bearer" } : headers);
}

function limitHeaders(usage: Usage | undefined): HeaderMap {
  if (!usage) return {};
  const { limit, remaining, allowed, retryAfterSeconds: wait } = usage;
  const headers = { "X-RateLimit-Limit": String(limit.attempts), "X-RateLimit-Remaining": String(remaining) };
  if (allowed) return headers;
  return { ...headers, "Retry-After": String(wait), "X-RateLimit-Reset": String(Math.floor(Date.now() / 1000) + wait) };
}

function corsHeaders(gate: Gate | undefined, origin: string | undefined): HeaderMap {
  if (!gate || !origin || !allowsOrigin(gate, origin)) return {};
  const allowed = gate.settings.cors_origins.includes("*") ? "*" : origin;
  return { "Access-Control-Allow-Origin": allowed, "Access-Control-Expose-Headers": EXPOSED, Vary: "Origin" };
}

async function route(request: RedeemRequest): Promise<RedeemReply> {
  const { method, header } = request;
  const { slug, code, check, query } = readPath(request.url);
  if (code === undefined) return refuse("not_found", msg("campaigns.api.not_found"));
  const host = hostOf(request);
  const origin = foreignOrigin(request);
  const methods = check ? "GET, HEAD, OPTIONS" : "GET, HEAD, POST, OPTIONS";

  if (method === "OPTIONS") {
    const preflight = {
      Allow: methods,
      "Access-Control-Allow-Methods": methods,
      "Access-Control-Allow-Headers": header("access-control-request-headers") ?? "Content-Type",
      "Access-Control-Max-Age": "600",
    };
    const cors = corsHeaders(await loadGate({ slug, host }), origin);
    return { status: 204, headers: { ...ALWAYS, ...preflight, ...cors }, body: "" };
  }
  if (!methods.split(", ").includes(method)) {
    return refuse("method_not_allowed", msg("campaigns.api.method_not_allowed"), { Allow: methods });
  }
  const spend = !check && method !== "HEAD";
  // Not a 200, or the browser would show the prefetched reply in place of asking again.
  if (spend && isPrefetch(request)) return refuse("prefetch_refused", msg("campaigns.api.prefetch_refused"));

  const { problem, player, idempotencyKey } = await readInput(request, query);
  const { data, error, replayed, gate, usage } = await attemptRedeem({
    slug,
    host,
    code,
    spend,
    player,
    idempotencyKey,
    origin,
    key: keyOf(request),
    // The front server has replaced this header with the one true address.
    address: header("x-forwarded-for"),
    userAgent: header("user-agent")?.slice(0, MAX_USER_AGENT_BYTES),
    fault: problem && "invalid_request",
  });
  const headers = {
    ...limitHeaders(usage),
    ...corsHeaders(gate, origin),
    ...(replayed && { "Idempotent-Replayed": "true" }),
  };
  if (!error) return reply(200, { data }, headers);
  return refuse(
    error,
    error === "invalid_request" && problem ? problem : msg(`campaigns.api.${error}`, { code }),
    headers,
  );
}

/** The whole redeem API. It never throws. */
export function answerRedeem(request: RedeemRequest): Promise<RedeemReply> {
  return route(request).catch((error: unknown) => reply(outageOf(error) ? 503 : 500, toFailure(error)));
}
