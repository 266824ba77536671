import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { env } from "@/lib/platform/env";
import { trustedOrigins } from "@/lib/platform/http/trusted-origins";

const POLICY = "content-security-policy";
const NOT_A_PAGE = /^\/(api\/|_next\/static\/|w\/[^/]+\/api\/)/;
const VIDEO_PLAYERS = "https://www.youtube-nocookie.com https://player.vimeo.com";

/** Only scripts that carry the nonce run, and those that they load. */
function pagePolicy(path: string): string {
  const trusted = trustedOrigins().join(" ");
  // React evaluates strings in development, to rebuild the server's stack traces.
  const evaluation = process.env.NODE_ENV === "development" ? "'unsafe-eval'" : "'wasm-unsafe-eval'";
  return [
    "default-src 'self'",
    `script-src 'nonce-${randomBytes(16).toString("base64")}' 'strict-dynamic' ${evaluation}`,
    `style-src 'self' 'unsafe-inline' ${trusted}`,
    // Previews of pages and emails show images that their authors link to.
    `img-src 'self' data: blob: https: ${trusted}`,
    "media-src 'self' blob: https:",
    `font-src 'self' data: ${trusted}`,
    `connect-src 'self' data: blob: ${trusted}`,
    `frame-src 'self' blob: ${env().PUBLIC_URL} ${VIDEO_PLAYERS} ${trusted}`,
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'self'",
    // A workspace's public pages are meant to be embedded in its own website.
    ...(path.startsWith("/w/") ? [] : ["frame-ancestors 'self'"]),
  ]
    .map((directive) => directive.trim())
    .join("; ");
}

/** Next never replaces a header that is already set, so a default must wait until the route has had its say. */
function defaultPolicy(response: ServerResponse, policy: string): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = ((...args: unknown[]) => {
    if (!response.hasHeader(POLICY)) response.setHeader(POLICY, policy);
    return writeHead(...args);
  }) as ServerResponse["writeHead"];
}

/** A route may send a content security policy of its own. */
export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  { onAdminHost }: { onAdminHost: boolean },
): void {
  response.setHeader("x-content-type-options", "nosniff");
  // Set-up, invitation and card links carry their secret in the path.
  response.setHeader("referrer-policy", "same-origin");
  if (!path.startsWith("/w/")) response.setHeader("x-frame-options", "SAMEORIGIN");
  if (onAdminHost && env().APP_URL.startsWith("https:")) {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
  if (NOT_A_PAGE.test(path)) return defaultPolicy(response, "default-src 'none'; frame-ancestors 'self'");

  response.setHeader("permissions-policy", "camera=(self), microphone=(), geolocation=(), payment=()");
  // Next reads the nonce from the request, and puts it on its own scripts.
  defaultPolicy(response, (request.headers[POLICY] = pagePolicy(path)));
}
