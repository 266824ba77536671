import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { isSuspended } from "@/lib/platform/directory/suspended";
import { env } from "@/lib/platform/env";
import { failureResponse } from "@/lib/platform/http/responses";
import { assertSameOrigin } from "@/lib/platform/http/same-origin";
import { log } from "@/lib/platform/log";
import type { Route } from "./direct-routes";
import { sendResponse } from "./fetch-adapter";
import { settleForwarding } from "./forwarded";
import { observeRequest } from "./observe-request";
import { isProbe } from "./probes";
import { setSecurityHeaders } from "./security-headers";
import { pathOn, type Site, siteOf } from "./sites";

const SILENCE_MS = 10 * 60_000;
/** Redeeming has its own answer for a suspended workspace, and whoever has had its mail can still unsubscribe. */
const TENANT = /^\/w\/([^/]+)(?!\/(?:api\/redeem|unsubscribe)\/[^/])(?:\/|$)/;

function closedSite(): Response {
  const headers = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" };
  return new Response(translate(msg("instance.suspended.site")), { status: 403, headers });
}

/** With dot segments resolved, so that the path that is checked is the path that is served. */
function parseTarget({ url = "/" }: IncomingMessage): URL {
  const { pathname, search } = new URL(url.startsWith("/") ? `http://host${url}` : url, "http://host");
  return new URL(`${env().APP_URL}${pathname}${search}`);
}

/** Next lets a server action through when it names no origin. Routes below `/api` and `/w` have their own proofs. */
function checkOrigin(
  { method = "GET", headers: { cookie, origin = "", host = "" } }: IncomingMessage,
  path: string,
): void {
  if (!cookie || method === "GET" || /^\/(api|w)\//.test(path)) return;
  assertSameOrigin({ method, headers: new Headers({ origin, host }) });
}

async function dispatch(routes: Route[], request: IncomingMessage, response: ServerResponse): Promise<void> {
  settleForwarding(request, env().TRUST_PROXY);
  const url = parseTarget(request);
  // Looking up the host needs the database, which a probe must answer without.
  const site: Site = isProbe(url.pathname) ? { kind: "public" } : await siteOf(request);
  const path = pathOn(site, url.pathname);
  setSecurityHeaders(request, response, path ?? "", { onAdminHost: site.kind === "admin" });
  if (path === null) throw new AppError("not_found", msg("core.errors.not_found"));
  checkOrigin(request, path);
  const tenant = TENANT.exec(path)?.[1];
  if (tenant && (await isSuspended(decodeURIComponent(tenant)))) return sendResponse(closedSite(), response);
  if (path !== url.pathname) url.pathname = path;
  request.url = url.pathname + url.search;
  // A page is not told its own path, and sign-in needs it to send the person back.
  request.headers["x-tungsten-path"] = request.url;
  // Next would otherwise pass a server action on to whichever page has it, the admin's and sign-in's included.
  // The price is that an action on a public host returns its result without rendering the page again.
  if (site.kind !== "admin") request.headers["x-action-forwarded"] = "1";
  for (const route of routes) {
    const answering = route(request, response, url);
    if (answering) return answering;
  }
}

async function fail(error: unknown, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!response.headersSent && !response.destroyed) {
    // It may have failed before it had a path.
    setSecurityHeaders(request, response, "/api/", { onAdminHost: false });
    const refusal = error instanceof URIError ? new AppError("not_found", msg("core.errors.not_found")) : error;
    return sendResponse(failureResponse(refusal), response);
  }
  // Breaking the connection is the only way left to say that a download is incomplete.
  response.destroy();
  const clientLeft = (error as NodeJS.ErrnoException).code === "ERR_STREAM_PREMATURE_CLOSE";
  if (!clientLeft) log().error({ err: error }, "A reply was cut short");
}

export function createFrontServer(routes: Route[]): { server: Server; drain(): Promise<void> } {
  // An upload may take as long as it keeps moving. Idle connections outlast a load balancer's usual minute.
  const server = createServer({ requestTimeout: 0, headersTimeout: 70_000, keepAliveTimeout: 65_000 });
  server.setTimeout(SILENCE_MS);
  server.on("request", (request, response) => {
    if (!server.listening) response.setHeader("connection", "close");
    observeRequest(request, response, () => {
      dispatch(routes, request, response).catch((error: unknown) => fail(error, request, response));
    });
  });

  return {
    server,
    /** Takes no more connections, and waits for the requests in hand. */
    async drain() {
      const closing = setInterval(() => server.closeIdleConnections(), 100);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(closing);
    },
  };
}
