import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";

/** Unlike `fetch`, this sends the Host header and the path exactly as given. */
export async function send(port, path, { body, ...options } = {}) {
  const [response] = await once(
    request({ host: "127.0.0.1", port, path, agent: false, ...options }).end(body),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
