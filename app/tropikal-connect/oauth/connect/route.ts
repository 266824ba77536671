import { redirect } from "next/navigation";
import { requireActor } from "@/app/_server/session";
import { beginAuthorization } from "@/lib/modules/connect/server";
import { defaultWorkspace } from "@/lib/platform/directory/workspaces";
import { reasonFor } from "@/lib/platform/failure";
import { backToSettings, sayFailed } from "../outcome";

/** The Connect button as a link, for `?workspace=SLUG` or the default workspace. */
export async function GET(request: Request): Promise<Response> {
  const wanted = new URL(request.url).searchParams.get("workspace") ?? (await defaultWorkspace())?.slug;
  const actor = await requireActor(wanted ?? "");
  // Another site may lead a person here, but only they may begin.
  const isOwnRequest = ["same-origin", "none", null].includes(request.headers.get("sec-fetch-site"));
  if (!isOwnRequest || request.method !== "GET") backToSettings(actor.workspace.slug);
  const begun = await beginAuthorization.call(actor, {}).catch((error: unknown) => sayFailed(reasonFor(error)));
  return begun ? redirect(begun.url) : backToSettings(actor.workspace.slug);
}
