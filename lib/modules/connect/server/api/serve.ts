import { localise } from "@/lib/core/localised";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { jsonResponse } from "@/lib/platform/http/responses";
import { controlPlaneResources, resourceSchemas } from "../capabilities";
import { effectiveAccess, grantedAccess } from "../grants";
import { signedParameters } from "../protocol/canonical-query";
import { admit, type Admitted } from "./gate";
import { perform, type ResourceCall } from "./perform";
import { Refusal, refusalResponse, toRefusal } from "./refusal";

const TARGET = /^(\/api\/tropikal-connect\/installations\/([^/?]+)([^?]*))(?:\?(.*))?$/s;
const RESOURCE_PATH = /^\/resources\/([^/]+)(?:\/([^/]+)(?:\/actions\/([^/]+))?)?$/;
const ID = /^[^\p{Cc}]{0,64}$/u;

type Operations = Partial<Record<string, ResourceCall["operation"]>>;

const ON_RESOURCE: Operations = { GET: "list", POST: "create" };
const ON_RECORD: Operations = { GET: "get", PUT: "update", PATCH: "update", DELETE: "delete" };
const ON_ACTION: Operations = { POST: "action" };

function decoded(segment = ""): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Refusal(404, "Not found");
  }
}

async function describe(context: Context, { installation }: Admitted, path: string): Promise<Response> {
  const { workspace } = context;
  const resources =
    path === "/schema"
      ? resourceSchemas(await effectiveAccess(context, installation), workspace)
      : controlPlaneResources(await grantedAccess(context, installation), workspace, installation.synced_at);
  context.audit({ action: "connect_calls.describe" });
  return jsonResponse({ resources });
}

async function answer(context: Context, admitted: Admitted, method: string, path: string, query: string) {
  if (path === "/schema" || path === "/control-plane-resources") {
    if (method !== "GET") throw new Refusal(405, "Method not allowed");
    return describe(context, admitted, path);
  }
  const [, ...segments] = RESOURCE_PATH.exec(path) ?? [];
  const [slug, id = "", action = ""] = segments.map((segment) => decoded(segment));
  if (!slug) throw new Refusal(404, "Not found");
  const operation = (action ? ON_ACTION : id ? ON_RECORD : ON_RESOURCE)[method];
  if (!operation) throw new Refusal(405, "Method not allowed");

  const all = await effectiveAccess(context, admitted.installation);
  const access = all.find(({ resource }) => resource.slug === slug);
  if (!access) throw new Refusal(404, "Resource not found");
  if (!ID.test(id)) throw new Refusal(404, "Record not found");
  const call = { operation, id, action, parameters: signedParameters(query), body: admitted.body };
  const outcome = await perform(context, access, call);
  const { resource } = access;
  context.audit({
    action: `connect_calls.${operation}`,
    label: localise(resource.label, ...context.workspace.locales),
    target_id: outcome.id ?? resource.id,
    record_id: resource.records ? outcome.id : undefined,
    after: outcome.facts,
  });
  return jsonResponse(outcome.reply, operation === "create" ? 201 : 200);
}

/** The signed resource API. `target` is the path and query exactly as they were sent, which a parsed URL may not be. */
export async function serveSignedCall(request: Request, target: string): Promise<Response> {
  const [, signedPath = "", installation = "", rest = "", query = ""] = TARGET.exec(target) ?? [];
  const { method } = request;
  try {
    if (!installation) throw new Refusal(404, "Not found");
    const admitted = await admit(request, { installation, method, path: signedPath, query });
    const { actor } = admitted;
    return await inWorkspace(actor, (context) => answer(context, admitted, method, rest, query)).catch(
      async (error: unknown) => {
        // The call's own transaction is gone, and its entry with it.
        const refusal = toRefusal(error);
        const after = { call: `${method} ${rest.slice(0, 200)}`, status: refusal.status, error: refusal.message };
        await inWorkspace(actor, async ({ audit }) => audit({ action: "connect_calls.refuse", after }));
        throw refusal;
      },
    );
  } catch (error) {
    return refusalResponse(error);
  }
}
