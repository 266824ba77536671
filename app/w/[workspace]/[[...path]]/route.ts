import { Readable } from "node:stream";
import { serveSite } from "@/lib/modules/public-site";

// The front server answers these itself. This serves development, and the paths that it leaves to other routes.
export async function GET(request: Request): Promise<Response> {
  const { method, url, headers: given } = request;
  const { status, headers, body, stream } = await serveSite({
    method,
    url: new URL(url),
    header: (name) => given.get(name),
  });
  if (stream) return new Response(Readable.toWeb(Readable.from(stream)) as BodyInit, { status, headers });
  return new Response(body && new Uint8Array(body), { status, headers });
}
