import type { Actor, Workspace } from "@/lib/core/actor";
import { DEFAULT_LOCALE, msg, translate } from "@/lib/core/messages";
import { unscoped } from "../db/client";

export const WORKSPACE_FIELDS = { id: true, slug: true, name: true, time_zone: true, locales: true } as const;

export function findWorkspace(where: { id: string } | { slug: string }): Promise<Workspace | null> {
  return unscoped().workspace.findUnique({ where, select: WORKSPACE_FIELDS });
}

/** For commands and schedules, which nobody is signed in to. */
export function systemActor(workspace: Workspace): Actor {
  const name = translate(msg("core.system"));
  return { type: "system", id: "system", name, role: "owner", grants: null, locale: DEFAULT_LOCALE, workspace };
}
