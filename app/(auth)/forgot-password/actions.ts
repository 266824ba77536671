"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/attempt";
import { notify } from "@/app/_server/notify";
import { startSession } from "@/app/_server/session-cookie";
import type { Result } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { requestPasswordReset, resetByEmail } from "@/lib/platform/auth/forgot-password";
import { originOf } from "@/lib/platform/http/rest";

export async function askForReset(input: unknown): Promise<Result<void>> {
  return attempt(async () => requestPasswordReset(input, originOf(await headers())));
}

/** The new session still waits for a second factor, if the account has one. */
export async function resetPassword(token: string, input: unknown): Promise<Result<never>> {
  return attempt(async () => {
    await startSession((await resetByEmail(String(token), input)).userId);
    await notify({ title: msg("auth.account.password.saved"), tone: "success" });
    redirect("/sign-in");
  });
}
