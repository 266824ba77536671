import { refresh } from "next/cache";
import type { z } from "zod";
import type { Result } from "@/lib/core/errors";
import { toFailure } from "@/lib/platform/failure";
import type { Operation } from "@/lib/platform/operation";
import { requestLanguage } from "./language";
import { currentActor } from "./session";

/**
 * Makes an operation a server action: `export const rename = action(renameThing)` in an `actions.ts`.
 * A change refreshes the page that called it.
 */
export function action<I extends z.ZodType, O extends z.ZodType>(
  operation: Operation<I, O>,
): (workspace: string, input: z.input<I>) => Promise<Result<z.output<O>>> {
  return async (workspace, input) => {
    let locale: string | undefined;
    try {
      const actor = await currentActor(workspace);
      locale = actor.locale;
      const data = await operation.call(actor, input);
      if (operation.route.method !== "GET") refresh();
      return { ok: true, data };
    } catch (error) {
      return { ok: false, ...toFailure(error, locale ?? (await requestLanguage())) };
    }
  };
}
