import type { Actor } from "@/lib/core/actor";
import { msg, translate } from "@/lib/core/messages";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { grantablePermissions } from "../schema";
import { createRole } from "./custom-roles";
import { listRoles } from "./list-roles";

/** A role and no people: an invented member would be an account that nobody answers for. */
export async function loadSampleRole(actor: Actor): Promise<void> {
  const name = translate(msg("team.roles.sample"), actor.workspace.locales[0]);
  if ((await listRoles.call(actor, {})).some((role) => role.name.toLowerCase() === name.toLowerCase())) return;
  const viewing = grantablePermissions.filter(({ from }) => from === "viewer");
  await createRole.call(actor, { name, permissions: [...viewing, collectionPermissions.write].map(({ key }) => key) });
}
