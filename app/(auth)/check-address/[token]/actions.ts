"use server";

import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/attempt";
import { notify } from "@/app/_server/notify";
import { signedIn } from "@/app/_server/session";
import { endCookieSession } from "@/app/_server/session-cookie";
import type { Result } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { confirmAddress } from "@/lib/platform/auth/address-check";

export async function confirmOwnAddress(token: string, input: unknown): Promise<Result<never>> {
  return attempt(async () => {
    const outcome = await confirmAddress(String(token), await signedIn(), input);
    if (outcome === "merged") await endCookieSession();
    await notify({ title: msg(`mail.account.${outcome}`), tone: "success" });
    redirect(outcome === "merged" ? "/sign-in" : "/account");
  });
}
