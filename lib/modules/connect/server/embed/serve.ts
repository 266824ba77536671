import { msg, translate } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { findWorkspace, systemActor } from "@/lib/platform/directory/workspaces";
import { originOf } from "@/lib/platform/http/rest";
import { addressGroup, consume, type Limit } from "@/lib/platform/rate-limit";
import { Refusal, toRefusal } from "../api/refusal";
import { findInstallation, isConnected } from "../installation";
import { connectSettings } from "../settings";
import { ASSET_TYPES, proxyAsset } from "./assets";
import { proxyChat } from "./chat";
import { notEnabled, publicJson, unavailable } from "./replies";
import { mayServeScripts } from "./script-hosts";

const TARGET = /^\/w\/([\w-]+)\/tropikal-connect(\/[^?]*)(?:\?(.*))?$/s;
/** For all that is not a message: a page with the chat makes about seven such requests. */
const READ_LIMIT: Limit = { attempts: 120, seconds: 60 };

async function limited(counters: [string, Limit][]): Promise<Response | null> {
  for (const [key, limit] of counters) {
    const { allowed, retryAfterSeconds } = await consume(`connect:${key}`, limit);
    if (allowed) continue;
    const body = { error: "rate_limited", message: translate(msg("connect.chat.too_many")) };
    return publicJson(body, 429, { "retry-after": String(retryAfterSeconds) });
  }
  return null;
}

function countersFor(request: Request, workspaceId: string): [string, Limit][] {
  const visitor = `${workspaceId}:${addressGroup(originOf(request.headers).address ?? "")}`;
  if (request.method !== "POST") return [[`embed:${visitor}`, READ_LIMIT]];
  const { CONNECT_CHAT_RATE_LIMIT, CONNECT_CHAT_WORKSPACE_LIMIT } = connectSettings();
  // The visitor's first, so that one who is refused does not use up everyone else's share.
  return [
    [`chat:${visitor}`, CONNECT_CHAT_RATE_LIMIT],
    [`chat:${workspaceId}`, CONNECT_CHAT_WORKSPACE_LIMIT],
  ];
}

async function answer(request: Request, target: string): Promise<Response> {
  const [, slug, path = "", query = ""] = TARGET.exec(target) ?? [];
  const asset = path === "/embed/widget.js" ? "chat-widget.js" : path.replace(/^\/embed\//, "");
  const type = ASSET_TYPES.get(asset);
  const known = type || ["/embed/info", "/api/chat/info", "/api/chat"].includes(path);
  const workspace = slug && known ? await findWorkspace({ slug }) : null;
  if (!workspace) throw new Refusal(404, "Not found");
  if ((request.method === "POST") !== (path === "/api/chat")) throw new Refusal(405, "Method not allowed");

  const installation = await inWorkspace(systemActor(workspace), findInstallation);
  if (!isConnected(installation) || !installation.embed_enabled) {
    // Strangers learn nothing of a connection that has no public side.
    if (path === "/embed/info") return publicJson({ status: "not_connected" });
    throw type ? new Refusal(404, "Not found") : notEnabled();
  }
  const refusal = await limited(countersFor(request, workspace.id));
  if (refusal) return refusal;
  if (path === "/embed/info") return publicJson({ status: "connected", embed: { status: "enabled" } });
  if (!type) return proxyChat(request, { workspace, installation }, path === "/api/chat" ? "chat" : "info", query);
  if (!(await mayServeScripts(request.headers.get("host") ?? ""))) {
    throw new Refusal(403, "embed_not_allowed", { message: translate(msg("connect.chat.needs_origin")) });
  }
  return (await proxyAsset(asset, type)) ?? Promise.reject(unavailable());
}

/** Everything under `/w/{workspace}/tropikal-connect`. `target` is the path and query as they were sent. */
export function serveEmbed(request: Request, target: string): Promise<Response> {
  return answer(request, target).catch((error: unknown) => {
    const { status, message, extra } = toRefusal(error);
    return publicJson({ error: message, ...extra }, status);
  });
}
