import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

function listed(header: string | string[] | undefined): string[] {
  return header
    ? String(header)
        .split(",")
        .map((entry) => entry.trim())
    : [];
}

/** Some proxies add a port, and a dual-stack socket reports IPv4 in IPv6 form. */
function bare(address: string): string {
  return address.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2").replace(/^::ffff:(?=[\d.]+$)/i, "");
}

/** Each proxy appends the address that it saw, so only the last `hops` entries were not written by the client. */
export function clientAddress(peer: string, forwardedFor: string | string[] | undefined, hops: number): string {
  const claimed = hops > 0 ? bare(listed(forwardedFor).slice(-hops)[0] ?? "") : "";
  return isIP(claimed) ? claimed : bare(peer);
}

/** Leaves the request with one true `x-forwarded-for` and `host`, which everything behind the front server trusts. */
export function settleForwarding({ headers, socket }: IncomingMessage, hops: number): void {
  const trusted = (name: string): string | undefined => (hops > 0 ? listed(headers[name]).at(-1) : undefined);
  headers["x-forwarded-for"] = clientAddress(socket.remoteAddress ?? "", headers["x-forwarded-for"], hops);
  headers["x-forwarded-proto"] = trusted("x-forwarded-proto") === "https" ? "https" : "http";
  headers["x-forwarded-host"] = headers.host = trusted("x-forwarded-host") || headers.host || "";
  for (const name of ["forwarded", "x-forwarded-port", "x-real-ip"]) if (name in headers) delete headers[name];
}
