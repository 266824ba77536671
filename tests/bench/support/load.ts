import { Client } from "undici";
import { median, percentile } from "./measure";

const MOST = { requests: 2_000_000, seconds: 120, connections: 256 };

function send(client, request) {
  return new Promise((resolve, reject) => {
    let status;
    // The lowest level of undici, because the load shares its cores with the server.
    client.dispatch(request, {
      onRequestStart() {},
      onResponseStart: (_controller, code) => void (status = code),
      onResponseData() {},
      onResponseEnd: () => resolve(status),
      onResponseError: (_controller, error) => reject(error),
    });
  });
}

/**
 * Sends requests to a server on this machine until `requests` have gone or `seconds` have passed. `path(n)` gives the
 * nth request's path. `perSecond` counts only 2xx replies, and `statuses` counts them all.
 */
export async function load(origin, { path, requests, seconds = 30, connections = 32, method = "GET", headers = {} }) {
  if (new URL(origin).hostname !== "127.0.0.1") throw new Error("Load is sent only to 127.0.0.1.");
  for (const [name, value] of Object.entries({ requests, seconds, connections })) {
    if (!(value > 0 && value <= MOST[name])) throw new Error(`${name} must be from 1 to ${MOST[name]}.`);
  }
  const [statuses, latencies] = [{}, []];
  let [sent, succeeded] = [0, 0];
  const start = performance.now();

  async function keepSending() {
    const client = new Client(origin, { headersTimeout: seconds * 1000, bodyTimeout: seconds * 1000 });
    try {
      while (sent < requests && performance.now() - start < seconds * 1000) {
        const before = performance.now();
        const status = await send(client, { method, headers, path: path(sent++) });
        latencies.push(performance.now() - before);
        statuses[status] = (statuses[status] ?? 0) + 1;
        if (status < 300) succeeded++;
      }
    } finally {
      await client.destroy();
    }
  }

  await Promise.all(Array.from({ length: connections }, keepSending));
  const perSecond = succeeded / ((performance.now() - start) / 1000);
  return { sent, statuses, perSecond, medianMs: median(latencies), p99Ms: percentile(latencies, 0.99) };
}
