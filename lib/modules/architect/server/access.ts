import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { isCheckout } from "@/lib/platform/checkout";
import { isOperator } from "@/lib/platform/directory/is-operator";
import { defineSettings, trueOrFalse } from "@/lib/platform/env";
import { architectPermissions } from "../manifest";

export const architectSettings = defineSettings("architect", z.object({ ARCHITECT_ENABLED: trueOrFalse.optional() }));

export function isSwitchedOn(production: boolean): boolean {
  return architectSettings().ARCHITECT_ENABLED ?? !production;
}

async function refusal(actor: Actor): Promise<Message | undefined> {
  // Anything that does not say otherwise is production.
  const production = !["development", "test"].includes(process.env.NODE_ENV);
  if (!isSwitchedOn(production)) return msg("architect.errors.off");
  if (!isCheckout()) return msg("architect.errors.installed");
  return production && !(await isOperator(actor)) ? msg("architect.errors.operator_only") : undefined;
}

export async function mayUseArchitect(actor: Actor): Promise<boolean> {
  return can(actor, architectPermissions.generate) && !(await refusal(actor));
}

/** Every operation here starts with this, as the source belongs to the whole instance and not to a workspace. */
export async function requireArchitect(actor: Actor): Promise<void> {
  const reason = await refusal(actor);
  if (reason) throw new AppError("forbidden", reason);
}
