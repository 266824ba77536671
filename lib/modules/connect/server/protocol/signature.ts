import { createHash, createHmac, randomBytes } from "node:crypto";
import { isSameSecret } from "@/lib/platform/secrets";
import { canonicalQuery, type QueryOrder } from "./canonical-query";

export const HEADERS = {
  installation: "X-Tropikal-Connect-Installation",
  timestamp: "X-Tropikal-Connect-Timestamp",
  nonce: "X-Tropikal-Connect-Nonce",
  bodyHash: "X-Tropikal-Connect-Body-SHA256",
  signature: "X-Tropikal-Connect-Signature",
  origin: "X-Tropikal-Connect-Request-Origin",
} as const;

export const WINDOW_SECONDS = 300;

export interface Call {
  installation: string;
  method: string;
  /** As it travels, still percent-encoded. */
  path: string;
  query: string;
  body: string | Uint8Array;
}

interface Stamp {
  timestamp: number;
  nonce: string;
  /** Signed as an eighth line, when there is one. */
  origin?: string;
}

function bodyHash({ body }: Call): string {
  return createHash("sha256").update(body).digest("hex");
}

function sign(secret: string, call: Call, { timestamp, nonce, origin }: Stamp, order?: QueryOrder): string {
  const lines = [
    call.installation,
    call.method.toUpperCase(),
    `/${call.path.replace(/^\/+/, "")}`,
    canonicalQuery(call.query, order),
    timestamp,
    nonce,
    bodyHash(call),
    ...(origin ? [origin] : []),
  ];
  return createHmac("sha256", secret.trim()).update(lines.join("\n")).digest("hex");
}

function unixSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function signedHeaders(secret: string, call: Call, given: Partial<Stamp> = {}): Record<string, string> {
  const stamp = { timestamp: unixSeconds(), nonce: randomBytes(16).toString("hex"), ...given };
  return {
    [HEADERS.installation]: call.installation,
    [HEADERS.timestamp]: String(stamp.timestamp),
    [HEADERS.nonce]: stamp.nonce,
    [HEADERS.bodyHash]: bodyHash(call),
    [HEADERS.signature]: sign(secret, call, stamp),
    ...(stamp.origin && { [HEADERS.origin]: stamp.origin }),
  };
}

export type Fault = "missing_header" | "installation" | "timestamp" | "body_hash" | "signature";

/** Every check but the nonce's, which comes last so that a forged call cannot use one up. */
export function verify(secret: string, call: Call, headers: Headers, now = unixSeconds()): Stamp | { fault: Fault } {
  const read = (name: keyof typeof HEADERS): string => headers.get(HEADERS[name]) ?? "";
  const needed = ["installation", "timestamp", "nonce", "bodyHash", "signature"] as const;
  if (!needed.every(read)) return { fault: "missing_header" };
  if (read("installation") !== call.installation) return { fault: "installation" };
  const stamp = { timestamp: Number(read("timestamp")), nonce: read("nonce"), origin: read("origin") };
  if (!/^\d+$/.test(read("timestamp")) || Math.abs(now - stamp.timestamp) > WINDOW_SECONDS) {
    return { fault: "timestamp" };
  }
  if (!isSameSecret(read("bodyHash"), bodyHash(call))) return { fault: "body_hash" };
  // Signers disagree on how numbers sort. Either order covers the same parameters, so both are accepted.
  const signed = (["php", "bytes"] as const).some((order) =>
    isSameSecret(read("signature"), sign(secret, call, stamp, order)),
  );
  return signed ? stamp : { fault: "signature" };
}
