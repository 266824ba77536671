import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { log, type LogScope, withLogScope } from "@/lib/platform/log";
import { metrics } from "@/lib/platform/observe/metrics";
import { processSettings } from "../process/settings";
import { isProbe } from "./probes";

/** A path can hold a code, a token or a name, so logs and metrics get only its kind. */
const SURFACES: [string, RegExp][] = [
  ["redeem", /^(\/w\/[^/]+)?\/api\/redeem\//],
  ["api", /^\/api\/v1\//],
  ["admin", /^\/(admin|account|operator)\b/],
  ["site", /^\/w\//],
  ["card_check", /^\/c\//],
  ["static", /^\/_next\//],
];

function surfaceOf(target = ""): string {
  const [path = ""] = target.split("?", 1);
  if (isProbe(path)) return "probe";
  return SURFACES.find(([, pattern]) => pattern.test(path))?.[0] ?? "other";
}

/** A proxy's id is kept, so that its log and this one can be joined. */
function idOf({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

/** Gives the request an id for its reply and its log lines, and records how it ended. */
export function observeRequest(request: IncomingMessage, response: ServerResponse, answer: () => void): void {
  const scope: LogScope = { request_id: idOf(request) };
  response.setHeader("x-request-id", scope.request_id ?? "");
  const started = performance.now();
  response.once("close", () => {
    const { statusCode, writableFinished } = response;
    const [logged, measures] = [processSettings().LOG_REQUESTS || statusCode >= 500, metrics()];
    if (!logged && !measures) return;
    const [ms, surface] = [performance.now() - started, surfaceOf(request.url)];
    // As nginx writes it for a client that left.
    const status = writableFinished ? statusCode : 499;
    measures?.requests.observe({ surface, status }, ms / 1000);
    if (!logged || (status < 400 && ["probe", "static"].includes(surface))) return;
    const line = { ...scope, method: request.method, surface, status, ms: Math.round(ms) };
    log()[status >= 500 ? "warn" : "info"](line, "Request");
  });
  withLogScope(scope, answer);
}
