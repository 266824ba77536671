import type { Origin } from "@/lib/core/account";
import { newId } from "@/lib/core/ids";
import { unscoped } from "../db/client";
import { log } from "../log";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;
const CODE_SECONDS = 10 * 60;
const SEEN_EVERY_MS = 5 * 60 * 1000;

export interface SignedIn {
  sessionId: string;
  user: { id: string; name: string; email: string; locale: string; verified: boolean; operator: boolean };
}

export interface OpenSession {
  id: string;
  address: string | null;
  user_agent: string | null;
  last_seen_at: Date;
}

function after(seconds: number): Date {
  return new Date(Date.now() + seconds * 1000);
}

/** For an account with two-factor sign-in, the session opens nothing until `admitSession`. */
export async function createSession(userId: string, from: Origin = {}): Promise<string> {
  const db = unscoped();
  const awaiting_code = (await db.user.count({ where: { id: userId, totp_enabled_at: { not: null } } })) > 0;
  const expires_at = after(awaiting_code ? CODE_SECONDS : SESSION_SECONDS);
  await db.session.deleteMany({ where: { user_id: userId, expires_at: { lt: new Date() } } });
  const session = await db.session.create({
    data: { id: newId("ses"), user_id: userId, awaiting_code, expires_at, ...from },
  });
  log().info({ user: userId, session: session.id, awaiting_code }, "A session began");
  return session.id;
}

/** Checked on every request, so that deleting the row signs the person out at once. */
export async function findSession(sessionId: string): Promise<SignedIn | null> {
  const session = await unscoped().session.findFirst({
    where: { id: sessionId, awaiting_code: false, expires_at: { gt: new Date() } },
    select: {
      last_seen_at: true,
      user: { select: { id: true, name: true, email: true, locale: true, verified_at: true, operator: true } },
    },
  });
  if (!session) return null;
  if (Date.now() - session.last_seen_at.getTime() > SEEN_EVERY_MS) {
    await unscoped().session.updateMany({ where: { id: sessionId }, data: { last_seen_at: new Date() } });
  }
  const { verified_at, ...user } = session.user;
  return { sessionId, user: { ...user, verified: verified_at !== null } };
}

/** The id of the user whose second factor this session is waiting for. */
export async function awaitedUser(sessionId: string): Promise<string | null> {
  const where = { id: sessionId, awaiting_code: true, expires_at: { gt: new Date() } };
  return (await unscoped().session.findFirst({ where }))?.user_id ?? null;
}

export async function admitSession(sessionId: string): Promise<void> {
  const data = { awaiting_code: false, expires_at: after(SESSION_SECONDS) };
  await unscoped().session.updateMany({ where: { id: sessionId }, data });
}

export function listSessions({ user }: SignedIn): Promise<OpenSession[]> {
  return unscoped().session.findMany({
    where: { user_id: user.id, awaiting_code: false, expires_at: { gt: new Date() } },
    select: { id: true, address: true, user_agent: true, last_seen_at: true },
    orderBy: { last_seen_at: "desc" },
  });
}

export async function endSession(sessionId: string): Promise<void> {
  await unscoped().session.deleteMany({ where: { id: sessionId } });
}

/** Ends one of the person's other sessions, or without an id all of them. */
export async function revokeOtherSessions({ sessionId, user }: SignedIn, id?: string): Promise<void> {
  await unscoped().session.deleteMany({ where: { user_id: user.id, id: { not: sessionId, equals: id } } });
}

export async function forgetExpiredSessions(): Promise<void> {
  await unscoped().session.deleteMany({ where: { expires_at: { lt: new Date() } } });
}
