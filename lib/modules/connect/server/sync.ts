import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { notify } from "@/lib/modules/notifications/server";
import { inWorkspace } from "@/lib/platform/context";
import { type ConnectInstallation, Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import { connectPermissions } from "../manifest";
import { connectionSchema } from "../schema";
import { presentConnection } from "./get-connection";
import { findInstallation, isConnected, saveInstallation, withLease } from "./installation";
import { finalOAuthError, refreshTokens } from "./link/oauth";
import { readOffer, registerInstallation } from "./link/register-installation";
import { ownAddresses, servers } from "./settings";

async function giveUp(actor: Actor, code: string): Promise<never> {
  await inWorkspace(actor, async (context) => {
    await saveInstallation(context, { refresh_token: null, ...(code !== "invalid_grant" && { client_id: null }) });
    await notify(context, {
      to: connectPermissions.manage,
      title: msg("connect.errors.expired"),
      tone: "warning",
      actions: [{ label: msg("connect.open"), path: "/settings/connect" }],
    });
  });
  throw new AppError("conflict", msg("connect.errors.expired"));
}

/** The next refresh token is saved at once: the one before is spent, whatever fails afterwards. */
async function accessToken(actor: Actor, { client_id, refresh_token }: ConnectInstallation): Promise<string> {
  if (!client_id || !refresh_token) throw new AppError("conflict", msg("connect.errors.expired"));
  const tokens = await refreshTokens(client_id, decrypt(refresh_token)).catch((error: unknown) => {
    const code = finalOAuthError(error);
    return code ? giveUp(actor, code) : Promise.reject(error);
  });
  await inWorkspace(actor, (context) => saveInstallation(context, { refresh_token: encrypt(tokens.refresh) }));
  return tokens.access;
}

/** Only a request gives `addresses`: a worker, or a copy of the database that runs elsewhere, may have the wrong ones. */
async function synchronise(actor: Actor, addresses?: ReturnType<typeof ownAddresses>): Promise<void> {
  servers();
  await withLease(actor, async (installation) => {
    if (!isConnected(installation)) throw new AppError("conflict", msg("connect.errors.not_connected"));
    try {
      const token = await accessToken(actor, installation);
      const registered = await registerInstallation(actor, { ...installation, ...addresses }, token);
      await inWorkspace(actor, (context) => saveInstallation(context, registered));
    } catch (error) {
      if (isAppError(error)) {
        await inWorkspace(actor, (context) => saveInstallation(context, { sync_error: { ...error.reason } }));
      }
      throw error;
    }
  });
}

export const syncConnection = defineOperation({
  name: "connect.sync",
  summary: "Tell the control plane what is granted now, and take the signing key in its reply.",
  permission: connectPermissions.manage,
  route: { method: "POST", path: "/connect/sync" },
  input: z.object({}),
  output: connectionSchema,
  prepare: (actor) => synchronise(actor, ownAddresses()),
  run: presentConnection,
});

export const syncJob = defineJob({
  name: "connect.sync",
  payload: z.object({}),
  async run({ actor }) {
    const installation = await inWorkspace(actor, findInstallation);
    if (!isConnected(installation) || !installation.refresh_token) return;
    const { digest } = await readOffer(actor, installation);
    if (digest === installation.synced_digest && !installation.sync_error) return;
    await synchronise(actor).catch((error: unknown) => {
      // The screen shows why, and the schedule tries again.
      if (!isAppError(error)) throw error;
    });
  },
});

/** Catches what changes without a grant changing, such as a collection's fields. */
export const keepInSync: Schedule = {
  everySeconds: 600,
  due: Prisma.sql`SELECT workspace_id FROM connect_installations WHERE refresh_token IS NOT NULL`,
  job: syncJob,
};
