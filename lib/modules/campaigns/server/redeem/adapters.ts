import type { IncomingMessage, ServerResponse } from "node:http";
import { answerRedeem } from "./answer";
import { isRedeemUrl } from "./read-request";

/** For the front server, since Next's routing alone costs more than a redemption. False for any other URL. */
export function serveRedeem(request: IncomingMessage, response: ServerResponse): boolean {
  const { url = "", method = "GET", headers } = request;
  if (!isRedeemUrl(url)) return false;
  void answerRedeem({ method, url, header: (name) => headers[name]?.toString(), body: request }).then((reply) => {
    if (reply.body) reply.headers["Content-Length"] = String(Buffer.byteLength(reply.body));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  return true;
}

/** The same handler as a Next route. */
export async function handleRedeem(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const { status, headers, body } = await answerRedeem({
    method: request.method,
    url: pathname + search,
    header: (name) => request.headers.get(name) ?? undefined,
    body: request.body as AsyncIterable<Uint8Array> | null,
  });
  return new Response(body && request.method !== "HEAD" ? body : null, { status, headers });
}
