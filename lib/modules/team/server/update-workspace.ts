import { msg, translate } from "@/lib/core/messages";
import { findFiles, requireFile, setFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { forgetDomains } from "@/lib/platform/directory/workspaces";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { workspaceChangesSchema, workspaceSchema, type WorkspaceSettings } from "../schema";
import { readWorkspace } from "./get-workspace";

async function setLogo(context: Context, fileId: string | null): Promise<void> {
  const owner_id = context.workspace.id;
  const place = { owner_type: "workspace", owner_id, slot: "logo", path: "/settings/general" };
  const label = translate(msg("team.general.logo_use"));
  const uses = fileId ? [{ ...place, label, file_id: (await requireFile(context, fileId, "image")).id }] : [];
  await setFileUses(context, [owner_id], uses);
}

async function forLog(context: Context, settings: WorkspaceSettings): Promise<object> {
  const { name, time_zone, locales, redeem_rate_limit, logo_id } = settings;
  const logo = logo_id && (await findFiles(context, [logo_id])).get(logo_id)?.name;
  return { name, time_zone, locales, redeem_rate_limit, logo };
}

export const updateWorkspace = defineOperation({
  name: "workspace.update",
  summary: "Change the workspace's name, logo, time zone, locales or redeem rate limit.",
  permission: teamManifest.permissions.manageWorkspace,
  route: { method: "PATCH", path: "/workspace" },
  input: workspaceChangesSchema,
  output: workspaceSchema,
  async run(context, changes) {
    const before = await readWorkspace(context);
    if (changes.logo_id !== undefined && changes.logo_id !== before.logo_id) await setLogo(context, changes.logo_id);
    await context.db.workspace.update({ where: { id: before.id }, data: changes });
    const after = await readWorkspace(context);
    context.audit({ label: after.name, before: await forLog(context, before), after: await forLog(context, after) });
    context.afterCommit(forgetDomains);
    return after;
  },
});
