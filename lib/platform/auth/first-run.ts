import { createHmac } from "node:crypto";
import { newAccountSchema, newWorkspaceSchema, type Origin } from "@/lib/core/account";
import type { Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { insertMember } from "../directory/insert-member";
import { insertWorkspace } from "../directory/insert-workspace";
import { WORKSPACE_FIELDS } from "../directory/workspaces";
import { env } from "../env";
import { hashToken, keyFor, randomToken } from "../secrets";
import { hashPassword } from "./passwords";
import { readForm } from "./read-form";

const NONCE = { key: "first_run_nonce" };

export async function isClaimed(): Promise<boolean> {
  return Boolean(await unscoped().user.findFirst({ select: { id: true } }));
}

/** Derived, so that every start prints the same link and the database alone does not give it away. */
async function currentToken(): Promise<string | null> {
  if (await isClaimed()) return null;
  const settings = unscoped().instanceSetting;
  await settings.createMany({ data: { ...NONCE, value: randomToken() }, skipDuplicates: true });
  const nonce = await settings.findUnique({ where: NONCE });
  return nonce && createHmac("sha256", keyFor("first-run")).update(nonce.value).digest("base64url");
}

/** The link that makes the first owner, or null once anyone has an account. */
export async function firstRunUrl(): Promise<string | null> {
  const token = await currentToken();
  return token && `${env().APP_URL}/setup/${token}`;
}

/** Null for a wrong or spent token. `waiting` is a workspace that `tungsten demo` made, which nobody owns yet. */
export async function findFirstRun(token: string): Promise<{ waiting: Workspace | null } | null> {
  const expected = await currentToken();
  if (!expected || hashToken(token) !== hashToken(expected)) return null;
  const where = { members: { none: {} }, invitations: { none: { from_operator: true } } };
  return { waiting: await unscoped().workspace.findFirst({ where, select: WORKSPACE_FIELDS }) };
}

/** Whoever can read the server's output is its operator, so their address counts as verified. */
export async function claimInstance(
  token: string,
  input: unknown,
  from: Origin = {},
): Promise<{ userId: string; slug: string }> {
  const spent = new AppError("forbidden", msg("auth.errors.setup_link"));
  const firstRun = await findFirstRun(token);
  if (!firstRun) throw spent;
  const { name, email, password } = readForm(newAccountSchema, input);
  const password_hash = await hashPassword(password, email);

  return unscoped().$transaction(async (db) => {
    if (!(await db.instanceSetting.deleteMany({ where: NONCE })).count) throw spent;
    if (await db.user.count()) throw spent;
    const workspace =
      firstRun.waiting ?? (await insertWorkspace(db, readForm(newWorkspaceSchema, input), { byOperator: true }));
    const user = await db.user.create({
      data: { id: newId("usr"), name, email, password_hash, verified_at: new Date(), operator: true },
    });
    await insertMember(db, user, { workspace_id: workspace.id, role: "owner" }, from);
    return { userId: user.id, slug: workspace.slug };
  });
}
