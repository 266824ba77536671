import { newWorkspaceSchema, type Origin, signUpSchema } from "@/lib/core/account";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { insertMember } from "../directory/insert-member";
import { insertWorkspace } from "../directory/insert-workspace";
import { countAttempt, networkOf } from "./attempts";
import { isClaimed } from "./first-run";
import type { Joined } from "./invitations";
import { hashPassword } from "./passwords";
import { readForm } from "./read-form";
import type { SignedIn } from "./sessions";
import { accountSettings } from "./settings";

const NEW_WORKSPACES = { attempts: 20, seconds: 60 * 60 };

/** Never before the first owner exists, or a stranger's workspace would become the instance's default. */
export async function isSignUpOpen(): Promise<boolean> {
  return accountSettings().SIGN_UP === "open" && (await isClaimed());
}

/** Anyone can type any address here, so the account is confined to the workspace that it makes. */
export async function signUp(input: unknown, from: Origin = {}): Promise<Joined> {
  if (!(await isSignUpOpen())) throw new AppError("forbidden", msg("auth.errors.sign_up_closed"));
  const { name, email, password, ...wanted } = readForm(signUpSchema, input);
  await countAttempt([[`sign-up:${networkOf(from)}`, NEW_WORKSPACES]]);
  const password_hash = await hashPassword(password, email);
  return unscoped().$transaction(async (db) => {
    const { id, slug } = await insertWorkspace(db, wanted);
    const user = await db.user.create({ data: { id: newId("usr"), name, email, password_hash, confined_to_id: id } });
    await insertMember(db, user, { workspace_id: id, role: "owner" }, from);
    return { userId: user.id, slug };
  });
}

/** Why this person may not make another workspace, if they may not. */
export async function obstacleToNewWorkspace({ user }: SignedIn): Promise<"unverified" | "not_owner" | null> {
  if (!user.verified) return "unverified";
  if (accountSettings().SIGN_UP === "open") return null;
  const trusted = { id: user.id, OR: [{ operator: true }, { members: { some: { role: "owner" } } }] };
  return (await unscoped().user.count({ where: trusted })) ? null : "not_owner";
}

export async function createOwnWorkspace(session: SignedIn, input: unknown, from: Origin = {}): Promise<Joined> {
  const { user } = session;
  const obstacle = await obstacleToNewWorkspace(session);
  if (obstacle) throw new AppError("forbidden", msg(`auth.new_workspace.${obstacle}`));
  const wanted = readForm(newWorkspaceSchema, input);
  await countAttempt([[`new-workspace:${user.id}`, NEW_WORKSPACES]]);
  return unscoped().$transaction(async (db) => {
    const { operator } = await db.user.findUniqueOrThrow({ where: { id: user.id } });
    const { id, slug } = await insertWorkspace(db, wanted, { byOperator: operator });
    await insertMember(db, user, { workspace_id: id, role: "owner" }, from);
    return { userId: user.id, slug };
  });
}
