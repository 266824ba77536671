import { notify } from "@/app/_server/notify";
import { rawTarget } from "@/app/_server/raw-target";
import { requireActor } from "@/app/_server/session";
import { msg } from "@/lib/core/messages";
import { completeAuthorization, workspaceOfState } from "@/lib/modules/connect/server";
import { env } from "@/lib/platform/env";
import { reasonFor } from "@/lib/platform/failure";
import { backToSettings, sayFailed } from "../outcome";

export async function GET(request: Request): Promise<Response> {
  const workspace = await workspaceOfState(new URL(request.url).searchParams.get("state") ?? "");
  if (!workspace) {
    await sayFailed(msg("connect.errors.stale_state"));
    backToSettings(undefined);
  }
  const actor = await requireActor(workspace.slug);
  // With the host that was really asked for, which must be the one that was registered.
  const callback_url = `${new URL(env().APP_URL).protocol}//${request.headers.get("host")}${rawTarget(request)}`;
  await completeAuthorization.call(actor, { callback_url }).then(
    () => notify({ title: msg("connect.connected"), tone: "success" }),
    (error: unknown) => sayFailed(reasonFor(error)),
  );
  backToSettings(workspace.slug);
}

/** Next would otherwise run GET for it, and spend the state. */
export function HEAD(): Response {
  return new Response(null, { status: 405, headers: { allow: "GET" } });
}
