import { z } from "zod";
import type { Actor, Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { authorise, type Context, inWorkspace } from "@/lib/platform/context";
import type { ConnectInstallation } from "@/lib/platform/db";
import { workspaceOfInstallation } from "@/lib/platform/directory/connect";
import { defineOperation } from "@/lib/platform/operation";
import { decrypt, encrypt, hashToken, randomToken } from "@/lib/platform/secrets";
import { connectPermissions } from "../manifest";
import { connectionSchema } from "../schema";
import { presentConnection } from "./get-connection";
import { grantOf, permissionsBehind, storedGrants } from "./grants";
import { findInstallation, lockInstallation, saveInstallation, withLease } from "./installation";
import { authorizationUrl, exchangeCode, registerClient, revokeToken } from "./link/oauth";
import { registerInstallation } from "./link/register-installation";
import { discover } from "./resources/discover";
import { connectSettings, ownAddresses, redirectUri, servers, siteUrl } from "./settings";

const STATE_BYTES = 48;
const STATE_MS = 600_000;

export const NO_STATE = { state_hash: null, state_user_id: null, state_expires_at: null, code_verifier: null };

/** Connecting hands every grant to the account that the person chooses, so they must hold all of it themselves. */
async function assertHoldsGrants(context: Context, installation: ConnectInstallation): Promise<void> {
  const grants = storedGrants(installation);
  for (const resource of await discover(context)) {
    for (const needed of permissionsBehind(resource, grantOf(grants, resource))) authorise(context.actor, needed);
  }
}

async function clientOf(actor: Actor): Promise<{ client_id: string; client_for: string }> {
  const client_for = `${servers().authorization} ${redirectUri()}`;
  const known = await inWorkspace(actor, findInstallation);
  const client_id =
    connectSettings().CONNECT_CLIENT_ID ??
    (known?.client_for === client_for ? known.client_id : null) ??
    (await registerClient(siteUrl(actor.workspace)));
  return { client_id, client_for };
}

export const beginAuthorization = defineOperation({
  name: "connect.authorize",
  summary: "Begin connecting. Open `url` within ten minutes, in a browser that is signed in to the workspace.",
  permission: connectPermissions.manage,
  route: { method: "POST", path: "/connect/authorize" },
  input: z.object({}),
  output: z.object({ url: z.string() }),
  prepare: clientOf,
  async run(context, _input, client) {
    const { actor } = context;
    await assertHoldsGrants(context, await lockInstallation(context));
    const [state, verifier] = [randomToken(STATE_BYTES), randomToken()];
    await saveInstallation(context, {
      ...client,
      state_hash: hashToken(state),
      state_user_id: actor.type === "user" ? actor.id : null,
      state_expires_at: new Date(Date.now() + STATE_MS),
      code_verifier: encrypt(verifier),
    });
    return { url: await authorizationUrl(client.client_id, state, verifier) };
  },
});

/** Under the row's lock, so that of two callbacks with one state only the first gets the verifier. */
async function spendState(context: Context, state: string): Promise<string> {
  const installation = await lockInstallation(context);
  const { state_hash, state_user_id, state_expires_at, code_verifier } = installation;
  if (state_hash !== hashToken(state) || !code_verifier || !state_expires_at || state_expires_at <= new Date()) {
    throw new AppError("invalid", msg("connect.errors.stale_state"));
  }
  if (state_user_id && state_user_id !== context.actor.id) {
    throw new AppError("forbidden", msg("connect.errors.other_person"));
  }
  await assertHoldsGrants(context, installation);
  await saveInstallation(context, NO_STATE);
  return decrypt(code_verifier);
}

async function connect(actor: Actor, { callback_url }: { callback_url: string }): Promise<void> {
  const callback = URL.canParse(callback_url) ? new URL(callback_url) : null;
  if (!callback || `${callback.origin}${callback.pathname}` !== redirectUri()) {
    throw new AppError("invalid", msg("connect.errors.wrong_callback", { url: redirectUri() }));
  }
  const host = new URL(servers().controlPlane).host;
  const state = callback.searchParams.get("state") ?? "";
  await withLease(actor, async (installation) => {
    const verifier = await inWorkspace(actor, (context) => spendState(context, state));
    const clientId = installation.client_id ?? "";
    const tokens = await exchangeCode(clientId, callback, state, verifier);
    const here = { ...installation, ...ownAddresses() };
    const registered = await registerInstallation(actor, here, tokens.access).catch(async (error: unknown) => {
      await revokeToken(clientId, tokens.refresh);
      throw error;
    });
    await inWorkspace(actor, async (context) => {
      const refresh_token = encrypt(tokens.refresh);
      const connected_by_id = actor.type === "user" ? actor.id : null;
      await saveInstallation(context, { ...registered, refresh_token, connected_at: new Date(), connected_by_id });
      context.audit({ action: "connect.complete", label: host });
    });
  });
}

export const completeAuthorization = defineOperation({
  name: "connect.complete",
  summary: "Finish connecting, with the address that the authorisation server sent the browser back to.",
  permission: connectPermissions.manage,
  route: { method: "POST", path: "/connect/complete" },
  input: z.object({ callback_url: z.string().max(16_000) }),
  output: connectionSchema,
  // The entry is written with the credentials.
  audited: false,
  prepare: connect,
  run: presentConnection,
});

/** The workspace that is waiting for this state, which is all that a callback says about it. */
export function workspaceOfState(state: string): Promise<Workspace | null> {
  return workspaceOfInstallation({ state_hash: hashToken(state) });
}
