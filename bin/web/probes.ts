import type { IncomingMessage, ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import { workspaceForHost } from "@/lib/platform/directory/workspaces";
import { checkDependencies, databaseAnswers, type Dependencies } from "@/lib/platform/health";
import { jsonResponse } from "@/lib/platform/http/responses";
import { isMetricsToken, metrics, scrape } from "@/lib/platform/observe/metrics";
import { isExiting } from "../process/exit";
import { sendResponse } from "./fetch-adapter";

// The route is public, and must not be a way to keep storage busy.
const checks = new LRUCache<"all", Dependencies>({ max: 1, ttl: 2000, fetchMethod: checkDependencies });

async function ready(): Promise<Response> {
  if (isExiting()) return jsonResponse({ status: "stopping" }, 503);
  const found = await checks.forceFetch("all");
  if (!found.database) return jsonResponse({ status: "database_unreachable", ...found }, 503);
  // Without storage or Redis most things still work, and every other process is without them too.
  return jsonResponse({ status: found.storage && found.redis !== false ? "ok" : "degraded", ...found });
}

async function exposeMetrics({ headers }: IncomingMessage): Promise<Response> {
  const measures = metrics();
  if (!measures) return jsonResponse({ error: "not_found", message: "Set METRICS_TOKEN to turn metrics on." }, 404);
  if (!isMetricsToken(headers.authorization)) {
    const message = "Send METRICS_TOKEN as “Authorization: Bearer …”.";
    return jsonResponse({ error: "unauthorized", message }, 401, { "www-authenticate": "Bearer" });
  }
  const { type, body } = await scrape(measures);
  return new Response(body, { headers: { "content-type": type, "cache-control": "no-store" } });
}

/** For a proxy that gets certificates on demand, and must not get one for any name that is pointed at it. */
async function knownDomain({ url = "" }: IncomingMessage): Promise<Response> {
  const workspace = await workspaceForHost(new URLSearchParams(url.split("?")[1]).get("domain"));
  return new Response(null, { status: workspace ? 200 : 404 });
}

const PROBES = new Map<string, (request: IncomingMessage) => Promise<Response>>([
  ["/api/ready", ready],
  ["/api/domain", knownDomain],
  ["/api/metrics", exposeMetrics],
  [
    "/api/health",
    async () =>
      (await databaseAnswers())
        ? jsonResponse({ status: "ok" })
        : jsonResponse({ status: "database_unreachable" }, 503),
  ],
]);

/** `/api/live` is answered further on, by the process's own loop or by Next. */
export function isProbe(path: string): boolean {
  return PROBES.has(path) || path === "/api/live";
}

/** What a load balancer or a monitor asks of a web process or a worker. Nothing for any other path. */
export function answerProbe(request: IncomingMessage, response: ServerResponse): Promise<void> | undefined {
  return PROBES.get(request.url?.split("?", 1)[0] ?? "")?.(request).then((reply) => sendResponse(reply, response));
}
