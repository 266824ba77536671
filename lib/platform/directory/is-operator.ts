import type { Actor } from "@/lib/core/actor";
import { unscoped } from "../db/client";

/** Whether this is the person who runs the instance. An API key never is, whoever made it. */
export async function isOperator({ type, id }: Actor): Promise<boolean> {
  return type === "user" && (await unscoped().user.count({ where: { id, operator: true } })) > 0;
}
