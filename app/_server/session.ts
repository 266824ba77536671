import { cookies, headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { decode } from "next-auth/jwt";
import { cache } from "react";
import type { Actor } from "@/lib/core/actor";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { findSession, type SignedIn } from "@/lib/platform/auth/sessions";
import { actorForMember } from "@/lib/platform/directory/actors";
import { originOf } from "@/lib/platform/http/rest";
import { keyFor } from "@/lib/platform/secrets";

export const SESSION_COOKIE = "tungsten.session";

export const currentSession = cache(async (): Promise<SignedIn | null> => {
  const token = (await cookies()).get(SESSION_COOKIE)?.value;
  const claims = await decode({ token, secret: keyFor("sessions").toString("hex") }).catch(() => null);
  return typeof claims?.sid === "string" ? findSession(claims.sid) : null;
});

/** For actions and routes: throws an AppError unless a member of the workspace is signed in. */
export const currentActor = cache(async (slug: string): Promise<Actor> => {
  const session = await currentSession();
  if (!session) throw new AppError("unauthorized", msg("core.errors.signed_out"));
  return { ...found(await actorForMember(session.user.id, slug)), ...originOf(await headers()) };
});

/** For pages: sends a stranger to sign in, and shows a non-member "not found". */
export async function requireActor(slug: string): Promise<Actor> {
  if (!(await currentSession())) redirect("/sign-in");
  return currentActor(slug).catch((error: unknown) => {
    if (error instanceof AppError) notFound();
    throw error;
  });
}
