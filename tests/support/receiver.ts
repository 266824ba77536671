import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A webhook receiver on loopback. Set `answer(request)` to give `{status, headers, body}`, perhaps after a wait. */
export async function startReceiver() {
  const receiver = { url: "", port: 0, requests: [], answer: (_request) => ({ status: 204 }), stop };
  const server = createServer(async (incoming, response) => {
    const request = { path: incoming.url, headers: incoming.headers, body: await text(incoming) };
    receiver.requests.push(request);
    const { status, headers, body } = await receiver.answer(request);
    response.writeHead(status, headers).end(body);
  });
  function stop() {
    server.close().closeAllConnections();
  }
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  receiver.port = server.address().port;
  receiver.url = `http://127.0.0.1:${receiver.port}`;
  return receiver;
}
