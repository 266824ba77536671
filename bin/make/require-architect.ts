import { msg, translate } from "@/lib/core/messages";
import { isSwitchedOn } from "@/lib/modules/architect/server";
import { SetupError } from "@/lib/platform/env";

/** Whoever has a shell is the operator, and theirs is production only when it says so. */
export function requireSwitchedOn(): void {
  if (!isSwitchedOn(process.env.NODE_ENV === "production"))
    throw new SetupError(translate(msg("architect.errors.off")));
}
