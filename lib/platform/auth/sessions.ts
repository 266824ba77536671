import { newId } from "@/lib/core/ids";
import { unscoped } from "../db/client";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

export interface SignedIn {
  sessionId: string;
  user: { id: string; name: string; email: string; locale: string };
}

export async function createSession(
  userId: string,
  from: { address?: string; user_agent?: string } = {},
): Promise<string> {
  const expires_at = new Date(Date.now() + SESSION_SECONDS * 1000);
  const session = await unscoped().session.create({ data: { id: newId("ses"), user_id: userId, expires_at, ...from } });
  return session.id;
}

/** Checked on every request, so that deleting the row signs the person out at once. */
export async function findSession(sessionId: string): Promise<SignedIn | null> {
  const session = await unscoped().session.findFirst({
    where: { id: sessionId, expires_at: { gt: new Date() } },
    select: { user: { select: { id: true, name: true, email: true, locale: true } } },
  });
  return session && { sessionId, user: session.user };
}
