"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/attempt";
import { adoptChosenLanguage, requestLanguage } from "@/app/_server/language";
import { notify } from "@/app/_server/notify";
import { rememberIntent } from "@/app/_server/oidc";
import { signedIn } from "@/app/_server/session";
import { endCookieSession, sessionIdFromCookie, startSession } from "@/app/_server/session-cookie";
import { localPath, type Origin } from "@/lib/core/account";
import type { Result } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { resetPassword } from "@/lib/platform/auth/account";
import { claimInstance } from "@/lib/platform/auth/first-run";
import { type Joined, joinSignedIn, joinWithPassword } from "@/lib/platform/auth/invitations";
import { setLanguage } from "@/lib/platform/auth/language";
import { createOwnWorkspace, signUp } from "@/lib/platform/auth/sign-up";
import { signInWithCode } from "@/lib/platform/auth/two-factor";
import { originOf } from "@/lib/platform/http/rest";

type Leaves = Promise<Result<never>>;

/** Signs in the account that `join` makes, and opens its workspace. */
function enterAsNew(join: (from: Origin) => Promise<Joined>): Leaves {
  return attempt(async () => {
    const { userId, slug } = await join(originOf(await headers()));
    await setLanguage(userId, await requestLanguage());
    await startSession(userId);
    await adoptChosenLanguage(await sessionIdFromCookie());
    redirect(`/admin/${slug}`);
  });
}

export async function setUp(token: string, input: unknown): Leaves {
  return enterAsNew((from) => claimInstance(String(token), input, from));
}

export async function createAccount(input: unknown): Leaves {
  return enterAsNew((from) => signUp(input, from));
}

export async function joinWorkspace(token: string, input: unknown): Leaves {
  return enterAsNew((from) => joinWithPassword(String(token), input, from));
}

export async function acceptInvitation(token: string): Leaves {
  return attempt(async () => {
    const { slug } = await joinSignedIn(String(token), await signedIn(), originOf(await headers()));
    redirect(`/admin/${slug}`);
  });
}

/** Without an invitation it clears an earlier, abandoned wish to join or link. */
export async function prepareOidc(invitation?: string): Promise<Result<void>> {
  return attempt(() => rememberIntent({ invitation: invitation && String(invitation) }));
}

export async function createWorkspace(input: unknown): Leaves {
  return attempt(async () => {
    const { slug } = await createOwnWorkspace(await signedIn(), input, originOf(await headers()));
    redirect(`/admin/${slug}`);
  });
}

export async function submitCode(next: string, input: unknown): Leaves {
  return attempt(async () => {
    await signInWithCode(await sessionIdFromCookie(), input);
    await adoptChosenLanguage(await sessionIdFromCookie());
    redirect(localPath(next));
  });
}

export async function switchAccount(next: string): Leaves {
  return attempt(async () => {
    await endCookieSession();
    redirect(`/sign-in?next=${encodeURIComponent(localPath(next))}`);
  });
}

/** The new session still waits for a second factor, if the account has one. */
export async function choosePassword(token: string, input: unknown): Leaves {
  return attempt(async () => {
    await startSession((await resetPassword(String(token), input)).userId);
    await notify({ title: msg("auth.account.password.saved"), tone: "success" });
    redirect("/sign-in");
  });
}
