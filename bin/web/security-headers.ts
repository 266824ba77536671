import type { ServerResponse } from "node:http";
import { env } from "@/lib/platform/env";

/** Defaults, which a route may replace. */
export function setSecurityHeaders(
  response: ServerResponse,
  path: string,
  { onAdminHost }: { onAdminHost: boolean },
): void {
  response.setHeader("x-content-type-options", "nosniff");
  // Set-up, invitation and card links carry their secret in the path.
  response.setHeader("referrer-policy", "same-origin");
  // A workspace's public pages are meant to be embedded in its own website.
  if (!path.startsWith("/w/")) {
    response.setHeader("x-frame-options", "SAMEORIGIN");
    response.setHeader("content-security-policy", "frame-ancestors 'self'; base-uri 'self'");
  }
  if (onAdminHost && env().APP_URL.startsWith("https:")) {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
}
