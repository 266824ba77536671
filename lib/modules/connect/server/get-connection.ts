import { z } from "zod";
import { type Message, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { ConnectInstallation } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { connectPermissions } from "../manifest";
import { type Connection, connectionSchema } from "../schema";
import { mayServeScripts } from "./embed/script-hosts";
import { storedGrants } from "./grants";
import { findInstallation, isConnected } from "./installation";
import { servers, setupProblem } from "./settings";

function statusOf(installation: ConnectInstallation | null): Connection["status"] {
  if (setupProblem()) return "not_set_up";
  const waitsUntil = installation?.state_expires_at;
  if (isConnected(installation)) return installation.refresh_token ? "connected" : "expired";
  return waitsUntil && waitsUntil > new Date() ? "pending" : "not_connected";
}

export async function presentConnection(context: Context): Promise<z.input<typeof connectionSchema>> {
  const row = await findInstallation(context);
  const linked = isConnected(row) ? { ...row } : null;
  const user_id = linked?.connected_by_id;
  const words = (reason: unknown): string | null =>
    reason ? translate(reason as Message, context.actor.locale) : null;
  return {
    status: statusOf(row),
    setup_problem: words(setupProblem()),
    control_plane: setupProblem() ? null : new URL(servers().controlPlane).host,
    installation_id: row?.id ?? null,
    account_email: linked?.account_email ?? null,
    connected_at: linked?.connected_at ?? null,
    connector_left: user_id ? !(await context.db.member.count({ where: { user_id } })) : false,
    moved: linked !== null && (linked.app_url !== env().APP_URL || linked.public_url !== env().PUBLIC_URL),
    synced_at: linked?.synced_at ?? null,
    sync_error: words(linked?.sync_error),
    started: Boolean(row?.client_id || row?.signing_key || storedGrants(row).resources.length),
    embed: {
      enabled: row?.embed_enabled ?? false,
      scripts_allowed: await mayServeScripts(new URL(env().PUBLIC_URL).host),
      remote_status: linked?.embed_status ?? null,
    },
  };
}

export const getConnection = defineOperation({
  name: "connect.get",
  summary: "See whether the workspace is connected to the control plane. No credential is ever returned.",
  permission: connectPermissions.manage,
  route: { method: "GET", path: "/connect" },
  input: z.object({}),
  output: connectionSchema,
  run: presentConnection,
});
