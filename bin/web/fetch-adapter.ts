import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream as NodeStream } from "node:stream/web";

export function toRequest(incoming: IncomingMessage, url: URL): Request {
  const { method = "GET" } = incoming;
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  if (method === "GET" || method === "HEAD") return new Request(url, { method, headers });
  // Read only on demand, so that Node itself discards the body of a request that is refused unread.
  const chunks = incoming.iterator({ destroyOnReturn: false });
  return new Request(url, { method, headers, body: chunks, duplex: "half" } as unknown as RequestInit);
}

export async function sendResponse(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.setHeader(name, value);
  if (!response.body) return void outgoing.end();
  const isReply =
    response.headers.get("content-type") === "application/json" && !outgoing.hasHeader("content-disposition");
  if (isReply) return void outgoing.end(Buffer.from(await response.arrayBuffer()));
  await pipeline(Readable.fromWeb(response.body as NodeStream), outgoing);
}
