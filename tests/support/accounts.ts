import { randomUUID } from "node:crypto";
import { TOTP } from "otpauth";
import { createInvitation } from "@/lib/modules/team/server";
import { joinWithPassword } from "@/lib/platform/auth/invitations";
import { hashPassword } from "@/lib/platform/auth/passwords";
import { createSession, findSession } from "@/lib/platform/auth/sessions";
import { unscoped } from "@/lib/platform/db/client";

export const PASSWORD = "lantern orchid gravel";

export const newEmail = () => `${randomUUID().slice(0, 8)}@example.com`;
export const tokenOf = (url) => url.split("/").at(-1);
export const sessionOf = async (userId) => findSession(await createSession(userId));

/** What an authenticator app shows, that many 30-second steps from now. */
export function totpCode(secret, steps = 0) {
  return new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });
}

/** Gives a member from `createTestWorkspace` PASSWORD, and returns their email. */
export async function givePassword({ id }) {
  const { email } = await unscoped().user.findUnique({ where: { id } });
  await unscoped().user.update({ where: { id }, data: { password_hash: await hashPassword(PASSWORD, email) } });
  return email;
}

export async function invite(inviter, email, role = "editor") {
  return tokenOf((await createInvitation.call(inviter, { email, role })).url);
}

/** Makes an unverified account the way a person does, and returns its id. */
export async function joinByLink(inviter, email, { password = PASSWORD, role = "editor", name = "Invited" } = {}) {
  return (await joinWithPassword(await invite(inviter, email, role), { name, password })).userId;
}
