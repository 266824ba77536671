import { type AccountChoice, type Origin, signInSchema } from "@/lib/core/account";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { User } from "../db";
import { unscoped } from "../db/client";
import { workspacesOf } from "../directory/workspaces";
import { log } from "../log";
import { consume } from "../rate-limit";
import { type Counter, FEW_ATTEMPTS, limitGuesses, networkOf } from "./attempts";
import { openedBy, passwordMark } from "./passwords";
import { readForm } from "./read-form";
import { createSession, endSession } from "./sessions";

type Opened = Pick<User, "id" | "password_hash">;

/** Longer than a session, so that a whole staff signing in again does not spend its network's limit. */
const FIRST_USE = { attempts: 1, seconds: 90 * 24 * 3600 };

function wrongCredentials(): AppError {
  return new AppError("unauthorized", msg("auth.errors.wrong_credentials"));
}

/** The tight limit is per network, so that a stranger elsewhere cannot cheaply lock someone out. */
function counters(email: string, from: Origin): Counter[] {
  const network = networkOf(from);
  return [
    [`sign-in:pair:${network}:${email}`, FEW_ATTEMPTS],
    [`sign-in:network:${network}`, { ...FEW_ATTEMPTS, attempts: 100 }],
    [`sign-in:email:${email}`, { ...FEW_ATTEMPTS, attempts: 100 }],
  ];
}

/**
 * A password that opens one account is still a guess at any other with the address, or whoever held such an account
 * could keep changing its password to try each on the real owner's. So its first use counts. For an unverified account
 * it counts even when there is no other, or reaching the limit would tell an inviter that there is one.
 */
async function tryPassword(email: string, password: string): Promise<{ opened: Opened[]; isGuess: boolean }> {
  const accounts = await unscoped().user.findMany({
    where: { email, password_hash: { not: null } },
    select: { id: true, password_hash: true, verified_at: true },
    orderBy: { id: "asc" },
  });
  const opened = await openedBy(accounts, password);
  const [first] = opened;
  if (!first) {
    log().info({ users: accounts.map(({ id }) => id) }, "A password was refused");
    throw wrongCredentials();
  }
  if (first.verified_at && accounts.length === 1) return { opened, isGuess: false };
  const { allowed } = await consume(`sign-in:password:${await passwordMark(password, first.id)}`, FIRST_USE);
  return { opened, isGuess: allowed };
}

/** A password that was replaced while it was being checked must not leave a session behind. */
async function startSession({ id, password_hash }: Opened, from: Origin): Promise<string> {
  const sessionId = await createSession(id, from);
  const isCurrent = await unscoped().$executeRaw`
    SELECT FROM users WHERE id = ${id} AND password_hash = ${password_hash} FOR SHARE`;
  if (isCurrent) return sessionId;
  await endSession(sessionId);
  throw wrongCredentials();
}

async function describe({ id }: { id: string }): Promise<AccountChoice> {
  return { id, workspaces: (await workspacesOf(id)).map(({ name }) => name) };
}

/**
 * Returns the new session's id. Someone invited to two workspaces may have two unverified accounts with one
 * password; the refusal then lists them in `details`, and the next attempt names one as `account`.
 */
export async function signInWithPassword(input: unknown, from: Origin = {}): Promise<string> {
  const { email, password, account } = readForm(signInSchema, input);
  const { opened } = await limitGuesses(
    counters(email, from),
    () => tryPassword(email, password),
    ({ isGuess }) => !isGuess,
  );
  const chosen = opened.length === 1 ? opened[0] : opened.find(({ id }) => id === account);
  if (chosen) return startSession(chosen, from);
  const details = await Promise.all(opened.map(describe));
  const choose = msg("auth.errors.choose_account");
  throw new AppError("conflict", choose, { fields: { account: [choose] }, details });
}
