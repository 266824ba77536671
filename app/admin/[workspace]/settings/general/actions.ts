"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import { notify } from "@/app/_server/notify";
import type { Result } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { deleteWorkspace, removeDomain, setDomain, updateWorkspace, verifyDomain } from "@/lib/modules/team/server";

export const saveWorkspace = action(updateWorkspace);
export const addDomain = action(setDomain);
export const checkDomain = action(verifyDomain);
export const dropDomain = action(removeDomain);

export async function destroyWorkspace(workspace: string, input: { confirm: string }): Promise<Result<unknown>> {
  const result = await action(deleteWorkspace)(workspace, input);
  if (!result.ok) return result;
  const title = msg("team.delete.done", { name: result.data.name });
  await notify({ title, body: msg("team.delete.done_body"), tone: "success", modal: true });
  redirect("/admin");
}
