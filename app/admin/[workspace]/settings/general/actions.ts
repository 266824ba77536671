"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import type { Result } from "@/lib/core/errors";
import { deleteWorkspace, removeDomain, setDomain, updateWorkspace, verifyDomain } from "@/lib/modules/team/server";

export const saveWorkspace = action(updateWorkspace);
export const addDomain = action(setDomain);
export const checkDomain = action(verifyDomain);
export const dropDomain = action(removeDomain);

export async function destroyWorkspace(workspace: string, input: { confirm: string }): Promise<Result<unknown>> {
  const result = await action(deleteWorkspace)(workspace, input);
  return result.ok ? redirect("/admin") : result;
}
