import type { Actor } from "@/lib/core/actor";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import type { ConnectInstallation } from "@/lib/platform/db";
import { workspaceOfInstallation } from "@/lib/platform/directory/connect";
import { originOf } from "@/lib/platform/http/rest";
import { log } from "@/lib/platform/log";
import { countApiRequest } from "@/lib/platform/quotas";
import { decrypt } from "@/lib/platform/secrets";
import { CALLER_NAME } from "../../schema";
import { findInstallation, INSTALLATION_ID, isConnected } from "../installation";
import { type Call, HEADERS, verify } from "../protocol/signature";
import { claimNonce } from "./nonces";
import { readBody } from "./read-body";
import { Refusal } from "./refusal";

export const MAX_BODY_BYTES = 2 * 1024 * 1024;

export interface Admitted {
  /** It holds no permission. Each call adds those that it needs. */
  actor: Actor;
  installation: ConnectInstallation;
  body: Buffer;
}

/** Lets a call in only if the installation's control plane signed it, just now, and it has not been seen before. */
export async function admit(request: Request, call: Omit<Call, "body">): Promise<Admitted> {
  const { installation: id } = call;
  if (!INSTALLATION_ID.test(id) || request.headers.get(HEADERS.installation) !== id) {
    throw new Refusal(401, "Invalid connect installation");
  }
  const notConnected = new Refusal(403, "Connect installation is not connected");
  const workspace = await workspaceOfInstallation({ id });
  if (!workspace || workspace.suspended) throw notConnected;
  const actor: Actor = {
    type: "api_key",
    id,
    name: CALLER_NAME,
    role: "connect",
    grants: [],
    locale: DEFAULT_LOCALE,
    workspace,
    ...originOf(request.headers),
  };
  // The body first, so that a slow sender cannot act on a connection that has ended meanwhile.
  const body = await readBody(request, MAX_BODY_BYTES);
  const { installation, quotas } = await inWorkspace(actor, async (context) => ({
    installation: await findInstallation(context),
    ...(await context.db.workspace.findFirstOrThrow({ select: { quotas: true } })),
  }));
  if (!isConnected(installation)) throw notConnected;

  const stamp = verify(decrypt(installation.signing_key), { ...call, body }, request.headers);
  if ("fault" in stamp || !(await inWorkspace(actor, (context) => claimNonce(context, stamp.nonce)))) {
    // The caller is told nothing more, so the log is the only place to learn why.
    const reason = "fault" in stamp ? stamp.fault : "replay";
    log().warn({ workspace: workspace.id, reason }, "A Connect call was refused");
    throw new Refusal(401, "Invalid connect signature");
  }
  // Last, so that neither a stranger nor a replay can use the quota up.
  await countApiRequest(workspace.id, quotas);
  return { actor, installation, body };
}
