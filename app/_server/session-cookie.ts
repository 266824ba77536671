import { cookies, headers } from "next/headers";
import { decode, encode } from "next-auth/jwt";
import { createSession, endSession, SESSION_SECONDS } from "@/lib/platform/auth/sessions";
import { env } from "@/lib/platform/env";
import { originOf } from "@/lib/platform/http/rest";
import { keyFor } from "@/lib/platform/secrets";

/** A next-auth JWT whose `sid` names a row of `sessions`. */
export const SESSION_COOKIE = "tungsten.session";

export function sessionSecret(): string {
  return keyFor("sessions").toString("hex");
}

export async function cookieOptions(): Promise<{ httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean }> {
  const secure = env().APP_URL.startsWith("https:") || (await headers()).get("x-forwarded-proto") === "https";
  return { httpOnly: true, sameSite: "lax", path: "/", secure };
}

export async function sessionIdFromCookie(): Promise<string | null> {
  const token = (await cookies()).get(SESSION_COOKIE)?.value;
  const claims = await decode({ token, secret: sessionSecret() }).catch(() => null);
  return typeof claims?.sid === "string" ? claims.sid : null;
}

/** Before the cookie is replaced or removed, so that no copy of it stays good. */
export async function endCookieSession(): Promise<void> {
  const id = await sessionIdFromCookie();
  if (id) await endSession(id);
}

/** Signs in someone who has just made their account or chosen its password. */
export async function startSession(userId: string): Promise<void> {
  await endCookieSession();
  const sid = await createSession(userId, originOf(await headers()));
  const token = await encode({ token: { sid }, secret: sessionSecret(), maxAge: SESSION_SECONDS });
  (await cookies()).set(SESSION_COOKIE, token, { ...(await cookieOptions()), maxAge: SESSION_SECONDS });
}
