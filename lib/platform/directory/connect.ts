import type { Workspace } from "@/lib/core/actor";
import { unscoped } from "../db/client";
import { findWorkspace } from "./workspaces";

/** A signed call names only its installation, and an OAuth callback only its state. */
export async function workspaceOfInstallation(
  where: { id: string } | { state_hash: string },
): Promise<Workspace | null> {
  const row = await unscoped().connectInstallation.findUnique({ where, select: { workspace_id: true } });
  return row && findWorkspace({ id: row.workspace_id });
}
