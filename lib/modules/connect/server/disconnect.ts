import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { inWorkspace } from "@/lib/platform/context";
import { type ConnectInstallation, Prisma } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { defineOperation } from "@/lib/platform/operation";
import { decrypt } from "@/lib/platform/secrets";
import { connectPermissions } from "../manifest";
import { connectionSchema } from "../schema";
import { NO_STATE } from "./authorize";
import { presentConnection } from "./get-connection";
import { NO_GRANTS } from "./grants";
import { isConnected, saveInstallation, withLease } from "./installation";
import { refreshTokens, revokeToken } from "./link/oauth";
import { unregisterInstallation } from "./link/register-installation";

const FORGOTTEN = {
  ...NO_STATE,
  client_id: null,
  client_for: null,
  refresh_token: null,
  signing_key: null,
  servers: null,
  app_url: null,
  public_url: null,
  grants: NO_GRANTS,
  declined: {},
  remote_id: null,
  account_email: null,
  embed_enabled: false,
  embed_status: null,
  connected_at: null,
  connected_by_id: null,
  synced_at: null,
  synced_digest: null,
  sync_error: Prisma.DbNull,
};

async function tellControlPlane(actor: Actor, installation: ConnectInstallation): Promise<boolean> {
  const { client_id, refresh_token } = installation;
  if (!isConnected(installation) || !client_id || !refresh_token) return false;
  try {
    const tokens = await refreshTokens(client_id, decrypt(refresh_token));
    await unregisterInstallation(actor, installation, tokens.access).finally(() =>
      revokeToken(client_id, tokens.refresh),
    );
    return true;
  } catch (error) {
    if (!isAppError(error)) log().error({ err: error }, "The control plane was not told of a disconnection");
    return false;
  }
}

/** Access ends before the control plane is asked anything, so it cannot delay that by not answering. */
async function forget(actor: Actor): Promise<boolean> {
  await inWorkspace(actor, async (context) => {
    await saveInstallation(context, { grants: NO_GRANTS, embed_enabled: false });
    context.audit({ action: "connect.disconnect" });
  });
  return withLease(actor, async (installation) => {
    await inWorkspace(actor, (context) => saveInstallation(context, FORGOTTEN));
    return Boolean(installation.signing_key) && !(await tellControlPlane(actor, installation));
  });
}

export const disconnect = defineOperation({
  name: "connect.disconnect",
  summary: "Forget the credentials and every grant, whether or not the control plane can be told.",
  permission: connectPermissions.manage,
  route: { method: "DELETE", path: "/connect" },
  input: z.object({}),
  output: connectionSchema.extend({
    left_behind: z.boolean().describe("The control plane was not told, and may still list the installation."),
  }),
  audited: false,
  prepare: forget,
  run: async (context, _input, left_behind) => ({ ...(await presentConnection(context)), left_behind }),
});
