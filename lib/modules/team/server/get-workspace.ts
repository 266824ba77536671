import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { proofOf } from "@/lib/platform/directory/domains";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { workspaceSchema, type WorkspaceSettings } from "../schema";

export async function readWorkspace({ db, workspace }: Context): Promise<WorkspaceSettings> {
  const { domain, domain_token, ...row } = await db.workspace.findUniqueOrThrow({ where: { id: workspace.id } });
  if (!domain || !domain_token) return { ...row, domain: null };
  const verified = row.domain_verified_at !== null;
  const target = new URL(env().PUBLIC_URL).hostname;
  return { ...row, domain: { name: domain, verified, target, ...proofOf(domain, domain_token) } };
}

export const getWorkspace = defineOperation({
  name: "workspace.get",
  summary: "Read the workspace's settings.",
  permission: ACCESS,
  route: { method: "GET", path: "/workspace" },
  input: z.object({}),
  output: workspaceSchema,
  run: readWorkspace,
});
