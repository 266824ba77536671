import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { serveRedeem } from "@/lib/modules/campaigns/server";
import { serveSite } from "@/lib/modules/public-site";
import { operations } from "@/lib/modules/registry";
import { isSitePath } from "@/lib/modules/site/server";
import { authenticateKey, createRestHandler } from "@/lib/platform/http/rest";
import { sendResponse, toRequest } from "./fetch-adapter";

/** Answers the request and returns a promise, or returns nothing to leave it to the next route. */
export type Route = (request: IncomingMessage, response: ServerResponse, url: URL) => Promise<void> | undefined;

const handleRest = createRestHandler(operations);

const redeem: Route = (request, response) => (serveRedeem(request, response) ? Promise.resolve() : undefined);

const rest: Route = (incoming, outgoing, url) => {
  if (!url.pathname.startsWith("/api/v1/") || url.pathname === "/api/v1/openapi.json") return undefined;
  const request = toRequest(incoming, url);
  const segments = url.pathname.split("/").slice(3).filter(Boolean).map(decodeURIComponent);
  return handleRest(request, segments, () => authenticateKey(request)).then((reply) => sendResponse(reply, outgoing));
};

const site: Route = ({ method = "GET", headers }, outgoing, url) => {
  if (!isSitePath(url.pathname)) return undefined;
  return serveSite({ method, url, header: (name) => headers[name]?.toString() }).then((reply) => {
    for (const [name, value] of Object.entries(reply.headers)) outgoing.setHeader(name, value);
    outgoing.statusCode = reply.status;
    return reply.stream ? pipeline(reply.stream, outgoing) : void outgoing.end(reply.body);
  });
};

/** The busiest routes skip Next, which costs more than their own work. In development it serves them, to reload them. */
export function directRoutes({ dev }: { dev: boolean }): Route[] {
  return dev ? [] : [redeem, rest, site];
}
