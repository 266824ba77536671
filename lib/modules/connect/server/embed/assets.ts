import { isAppError } from "@/lib/core/errors";
import { sendRequest } from "@/lib/platform/outbound";
import { TIMEOUT_SECONDS } from "../link/post-json";
import { servers } from "../settings";

const SCRIPT = "application/javascript; charset=utf-8";
/** The chat's frame may use its own assets and this proxy, and reach nothing else but images. */
const FRAME_POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data: https:; object-src 'none'";

/** The type is ours to say: nothing in the control plane's reply but its body is passed on. */
export const ASSET_TYPES = new Map([
  ["chat-widget.js", SCRIPT],
  ["iframe.html", "text/html; charset=utf-8"],
  ["iframe.js", SCRIPT],
  ["iframe.css", "text/css; charset=utf-8"],
  ["markdown.js", SCRIPT],
]);

/** Null when the control plane does not give it. */
export async function proxyAsset(name: string, type: string): Promise<Response | null> {
  const reply = await sendRequest({
    url: `${servers().controlPlane}/embed/${name}`,
    headers: { accept: type },
    timeoutSeconds: TIMEOUT_SECONDS,
    maxBytes: 2 * 1024 * 1024,
  }).catch((error: unknown) => (isAppError(error) ? null : Promise.reject(error)));
  if (reply?.status !== 200) return null;
  const headers = {
    "content-type": type,
    "cache-control": "public, max-age=300",
    "x-content-type-options": "nosniff",
    "content-security-policy": FRAME_POLICY,
  };
  return new Response(reply.body as BodyInit, { headers });
}
