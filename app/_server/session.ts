import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import type { Actor } from "@/lib/core/actor";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { findSession, type SignedIn } from "@/lib/platform/auth/sessions";
import { actorForMember } from "@/lib/platform/directory/actors";
import { originOf } from "@/lib/platform/http/rest";
import { sessionIdFromCookie } from "./session-cookie";

export const currentSession = cache(async (): Promise<SignedIn | null> => {
  const id = await sessionIdFromCookie();
  return id ? findSession(id) : null;
});

/** For pages: sends a stranger to sign in, and then back to `path`. */
export async function requireSession(path: string): Promise<SignedIn> {
  return (await currentSession()) ?? redirect(`/sign-in?next=${encodeURIComponent(path)}`);
}

/** For actions and routes: throws an AppError unless someone is signed in. */
export async function signedIn(): Promise<SignedIn> {
  const session = await currentSession();
  if (!session) throw new AppError("unauthorized", msg("core.errors.signed_out"));
  return session;
}

/** For actions and routes: throws an AppError unless a member of the workspace is signed in. */
export const currentActor = cache(async (slug: string): Promise<Actor> => {
  const { user } = await signedIn();
  return { ...found(await actorForMember(user.id, slug)), ...originOf(await headers()) };
});

/** For pages: sends a stranger to sign in, and shows a non-member "not found". */
export async function requireActor(slug: string): Promise<Actor> {
  // The front server names the page, since Next tells a layout nothing of its address.
  await requireSession((await headers()).get("x-tungsten-path") ?? `/admin/${slug}`);
  return currentActor(slug).catch((error: unknown) => {
    if (error instanceof AppError) notFound();
    throw error;
  });
}
