// What the `tungsten` command does to workspaces and accounts. Whoever runs it is trusted.
import { z } from "zod";
import { emailSchema, nameSchema, slugSchema } from "@/lib/core/account";
import type { Workspace } from "@/lib/core/actor";
import { AppError, found } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg, translate } from "@/lib/core/messages";
import { parse } from "@/lib/core/validation";
import type { User } from "../db";
import { unscoped } from "../db/client";
import { insertMember } from "../directory/insert-member";
import { insertWorkspace } from "../directory/insert-workspace";
import { defaultWorkspace, findWorkspace, systemActor, WORKSPACE_FIELDS } from "../directory/workspaces";
import { env } from "../env";
import { hashToken, randomToken } from "../secrets";
import { shutOutOthers } from "./account";
import { mergeInto } from "./merge-accounts";
import { locked } from "./passwords";
import { newApiKey, newInvitationLink } from "./tokens";

const RESET_HOURS = 24;

const orderSchema = z.object({ slug: slugSchema, owner: emailSchema, name: nameSchema.optional() });

export async function createWorkspace(
  order: z.input<typeof orderSchema>,
): Promise<{ workspace: string; api_key: string; invite_url: string }> {
  const { slug, owner, name = slug } = parse(orderSchema, order);
  const [apiKey, link] = [newApiKey(), newInvitationLink()];
  await unscoped().$transaction(async (db) => {
    const workspace = await insertWorkspace(db, { workspace_name: name, slug, time_zone: "UTC" }, { byOperator: true });
    const system = systemActor(workspace);
    const workspace_id = workspace.id;
    const grant = { workspace_id, role: "owner", created_by_id: system.id, created_by_name: system.name };
    const keyName = translate(msg("auth.first_key"));
    await db.apiKey.create({ data: { id: newId("key"), name: keyName, ...grant, ...apiKey.stored } });
    await db.invitation.create({
      data: { id: newId("inv"), email: owner, from_operator: true, ...grant, ...link.stored },
    });
    const who = { actor_type: system.type, actor_id: system.id, actor_name: system.name };
    await db.auditEvent.create({
      data: { id: newId("aud"), workspace_id, action: "workspace.create", label: name, after: { owner }, ...who },
    });
  });
  return { workspace: slug, api_key: apiKey.key, invite_url: link.url };
}

/** Where `tungsten demo` loads samples: the named workspace, the default one, or a new one on an empty instance. */
export async function demoWorkspace(slug?: string): Promise<Workspace> {
  if (slug) return found(await findWorkspace({ slug }), msg("auth.errors.no_workspace", { slug }));
  const existing = await defaultWorkspace();
  if (existing) return existing;
  if (await unscoped().workspace.count()) throw new AppError("invalid", msg("auth.errors.name_workspace"));
  return unscoped().$transaction(async (db) => {
    const demo = { workspace_name: translate(msg("auth.demo_workspace")), time_zone: "UTC" };
    const workspace = await insertWorkspace(
      db,
      { ...demo, slug: env().DEFAULT_WORKSPACE ?? "demo" },
      { byOperator: true },
    );
    // With no account yet, the first-run link hands this workspace to whoever uses it.
    const owner = await db.user.findFirst({ orderBy: [{ operator: "desc" }, { id: "asc" }] });
    if (owner) await insertMember(db, owner, { workspace_id: workspace.id, role: "owner" });
    // The sample website is written in both.
    return db.workspace.update({
      where: { id: workspace.id },
      data: { locales: ["en", "ar"] },
      select: WORKSPACE_FIELDS,
    });
  });
}

/** Several accounts may claim one address, and guessing could hand the wrong one over. */
async function onlyAccount(address: string, slug?: string): Promise<User> {
  const { email } = parse(z.object({ email: emailSchema }), { email: address });
  const accounts = await unscoped().user.findMany({
    where: { email, ...(slug && { members: { some: { workspace: { slug } } } }) },
    include: { members: { take: 1, select: { workspace: { select: { slug: true } } } } },
  });
  if (accounts.length > 1) {
    const slugs = accounts.flatMap(({ members }) => members.map(({ workspace }) => workspace.slug)).join(", ");
    throw new AppError("conflict", msg("auth.errors.several_accounts", { email, slugs }));
  }
  return found(
    accounts[0],
    msg(slug ? "auth.errors.no_member" : "auth.errors.no_account", { email, slug: slug ?? "" }),
  );
}

/** A one-time link for choosing a new password, so that none passes through a shell's history. */
function newResetLink(): { url: string; stored: Pick<User, "reset_token_hash" | "reset_expires_at"> } {
  const token = randomToken();
  return {
    url: `${env().APP_URL}/reset-password/${token}`,
    stored: {
      reset_token_hash: hashToken(token),
      reset_expires_at: new Date(Date.now() + RESET_HOURS * 60 * 60 * 1000),
    },
  };
}

export async function passwordResetUrl(
  email: string,
  options: { workspace?: string; removeTwoFactor?: boolean } = {},
): Promise<string> {
  const { id } = await onlyAccount(email, options.workspace);
  const { url, stored } = newResetLink();
  await unscoped().user.update({
    where: { id },
    data: {
      ...stored,
      ...(options.removeTwoFactor && { totp_secret: null, totp_enabled_at: null, recovery_codes: [] }),
    },
  });
  return url;
}

export interface Verification {
  outcome: "verified" | "merged" | "already_verified";
  /** Where to choose a password, when the old one has been locked. */
  reset_url?: string;
}

/**
 * Vouches that the account belongs to its address's owner. If that person already has a verified account,
 * this one's membership moves there. Other claimants stay confined where they are.
 */
export async function verifyAddress(email: string, options: { workspace?: string } = {}): Promise<Verification> {
  const { id } = await onlyAccount(email, options.workspace);
  return unscoped().$transaction(async (db) => {
    await db.$executeRaw`SELECT FROM users WHERE id = ${id} FOR UPDATE`;
    const account = found(await db.user.findUnique({ where: { id } }));
    if (account.verified_at) return { outcome: "already_verified" };
    const verified = await db.user.findFirst({ where: { email: account.email, verified_at: { not: null } } });
    if (verified) {
      await mergeInto(db, account, verified);
      return { outcome: "merged" };
    }
    await db.user.update({ where: { id }, data: { verified_at: new Date(), confined_to_id: null } });
    if (!account.password_hash) return { outcome: "verified" };

    // Whoever made an unverified account may have chosen its password and passed it on.
    const { url, stored } = newResetLink();
    await db.user.update({ where: { id }, data: { password_hash: locked(account.password_hash), ...stored } });
    await db.accountEmail.deleteMany({ where: { user_id: id } });
    await shutOutOthers(db, id);
    return { outcome: "verified", reset_url: url };
  });
}
