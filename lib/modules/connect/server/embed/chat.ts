import type { Workspace } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { log } from "@/lib/platform/log";
import { sendRequest } from "@/lib/platform/outbound";
import { decrypt } from "@/lib/platform/secrets";
import { assertStorable } from "@/lib/platform/storable";
import { parseObject, readBody } from "../api/read-body";
import { Refusal } from "../api/refusal";
import { TIMEOUT_SECONDS } from "../link/post-json";
import { canonicalQuery } from "../protocol/canonical-query";
import { holdsSecret } from "../protocol/sensitive";
import { signedHeaders } from "../protocol/signature";
import { connectSettings, servers, siteUrl } from "../settings";
import { notEnabled, publicJson, unavailable } from "./replies";

export const MAX_MESSAGE_BYTES = 32 * 1024;

export interface Chat {
  workspace: Workspace;
  installation: { id: string; signing_key: string };
}

/** The page that the visitor is on, for the control plane's list of allowed origins. */
function visitorOrigin({ headers }: Request, workspace: Workspace): string {
  const given = ["origin", "referer"].map((name) => headers.get(name) ?? "").find((url) => /^https?:/.test(url));
  return new URL(given && URL.canParse(given) ? given : siteUrl(workspace)).origin;
}

/** Only JSON that is fit for a stranger. Anything else could be a page, a script or a leak. */
function publicPayload(body: Buffer, secret: string): object | null {
  try {
    const payload: unknown = JSON.parse(body.toString());
    assertStorable(payload);
    if (typeof payload !== "object" || payload === null || holdsSecret(payload)) return null;
    return JSON.stringify(payload).includes(JSON.stringify(secret).slice(1, -1)) ? null : payload;
  } catch {
    return null;
  }
}

async function readMessage(request: Request): Promise<Buffer> {
  // Another site's form cannot send this type, and its script is refused for want of CORS.
  if (!/^application\/json\b/i.test(request.headers.get("content-type") ?? "")) throw new Refusal(415, "Invalid JSON");
  const body = await readBody(request, MAX_MESSAGE_BYTES);
  parseObject(body);
  return body;
}

/** Signs a visitor's request on to the control plane. None of their headers or cookies goes with it. */
export async function proxyChat(
  request: Request,
  chat: Chat,
  action: "info" | "chat",
  given: string,
): Promise<Response> {
  const { workspace, installation } = chat;
  const method = action === "chat" ? "POST" : "GET";
  const body = action === "chat" ? await readMessage(request) : undefined;
  const url = new URL(`${servers().controlPlane}/api/connect-filament/embed/${action}`);
  const query = canonicalQuery(given);
  const origin = visitorOrigin(request, workspace);
  const secret = decrypt(installation.signing_key);
  const call = { installation: installation.id, method, path: url.pathname, query, body: body ?? "" };
  const headers = {
    ...signedHeaders(secret, call, connectSettings().CONNECT_SIGN_ORIGIN ? { origin } : {}),
    "x-embed-origin": origin,
    accept: "application/json",
    ...(body && { "content-type": "application/json" }),
  };
  url.search = query;
  const reply = await sendRequest({
    url: url.href,
    method,
    headers,
    body,
    timeoutSeconds: TIMEOUT_SECONDS,
    maxBytes: 1024 * 1024,
  }).catch((error: unknown) => (isAppError(error) ? null : Promise.reject(error)));

  if (reply?.status === 401 || reply?.status === 403) throw notEnabled();
  const answered = reply && [2, 4].includes(Math.floor(reply.status / 100));
  const payload = answered && publicPayload(reply.body, secret);
  if (payload) return publicJson(payload, reply.status);
  log().warn({ workspace: workspace.id, status: reply?.status }, "The control plane's chat reply was not passed on");
  throw unavailable();
}
