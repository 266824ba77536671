import type { Workspace } from "@/lib/core/actor";
import { unscoped } from "../db/client";
import { findWorkspace } from "./workspaces";

/** A printed link names no workspace, so that it outlives a change of the workspace's address. */
export async function workspaceOfCard(token: string): Promise<Workspace | null> {
  const card = await unscoped().issuedCard.findUnique({ where: { token }, select: { workspace_id: true } });
  return card && findWorkspace({ id: card.workspace_id });
}
