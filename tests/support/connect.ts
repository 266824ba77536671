import { beginAuthorization, completeAuthorization, serveSignedCall } from "@/lib/modules/connect/server";

/** Connects the actor's workspace, and gives its installation's id. */
export async function connectTo(plane, actor) {
  const callback_url = await plane.approve((await beginAuthorization.call(actor, {})).url);
  return (await completeAuthorization.call(actor, { callback_url })).installation_id;
}

/** Serves a signed request in this process. */
export async function deliver(request) {
  const { pathname, search } = new URL(request.url);
  const response = await serveSignedCall(request, pathname + search);
  return { status: response.status, body: await response.json() };
}
