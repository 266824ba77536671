"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { endCookieSession, SESSION_COOKIE } from "./session-cookie";

export async function signOut(): Promise<void> {
  await endCookieSession();
  (await cookies()).delete(SESSION_COOKIE);
  redirect("/sign-in");
}
