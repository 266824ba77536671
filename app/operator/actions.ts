"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { attempt } from "@/app/_server/attempt";
import { signedIn } from "@/app/_server/session";
import { AppError, type Result } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ownQuotasSchema } from "@/lib/core/quotas";
import { byIdSchema } from "@/lib/core/schemas";
import { parse } from "@/lib/core/validation";
import type { SignedIn } from "@/lib/platform/auth/sessions";
import { dismissJob, retryJob } from "@/lib/platform/operator/jobs";
import { setQuotas, setSuspended } from "@/lib/platform/operator/workspaces";

function operatorAction<S extends z.ZodType>(
  schema: S,
  work: (input: z.output<S>, by: SignedIn["user"]) => Promise<unknown>,
): (input: z.input<S>) => Promise<Result<void>> {
  return (input) =>
    attempt(async () => {
      const { user } = await signedIn();
      if (!user.operator) throw new AppError("forbidden", msg("instance.operator.only"));
      await work(parse(schema, input, user.locale), user);
      refresh();
    });
}

export const suspend = operatorAction(z.object({ slug: z.string(), suspended: z.boolean() }), (input, by) =>
  setSuspended(input.slug, input.suspended, { by }),
);
export const saveQuotas = operatorAction(ownQuotasSchema.extend({ slug: z.string() }), ({ slug, ...quotas }, by) =>
  setQuotas(slug, quotas, { by }),
);
export const retry = operatorAction(byIdSchema, ({ id }) => retryJob(id));
export const dismiss = operatorAction(byIdSchema, ({ id }) => dismissJob(id));
