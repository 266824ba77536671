import { z } from "zod";
import type { Workspace } from "@/lib/core/actor";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { EmailRecipient } from "@/lib/platform/db";
import { findWorkspace, systemActor } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { randomToken } from "@/lib/platform/secrets";
import { mailingPermissions } from "../manifest";

const TOKEN_BYTES = 18;

export interface Subscription {
  workspace: string;
  locale: string;
  subscribed: boolean;
}

export function unsubscribeUrl({ slug }: Workspace, { token }: EmailRecipient): string {
  return `${env().PUBLIC_URL}/w/${slug}/unsubscribe/${token}`;
}

/** Gives each address the token that it keeps for good, so that the link in any old message still works. */
export async function enrol(
  { db }: Context,
  people: { id: string; locale: string }[],
): Promise<Map<string, EmailRecipient>> {
  const data = people.map((person) => ({ ...person, token: randomToken(TOKEN_BYTES) }));
  await db.emailRecipient.createMany({ data, skipDuplicates: true });
  const rows = await db.emailRecipient.findMany({ where: { id: { in: people.map(({ id }) => id) } } });
  return new Map(rows.map((row) => [row.id, row]));
}

/** For the public page, where the token is the only credential. It changes nothing unless `subscribed` is given. */
export async function openSubscription(
  slug: string,
  token: string,
  subscribed?: boolean,
): Promise<Subscription | null> {
  const workspace = [slug, token].every((text) => /^[\w-]{1,64}$/.test(text)) && (await findWorkspace({ slug }));
  if (!workspace) return null;
  return inWorkspace(systemActor(workspace), async ({ db }) => {
    if (subscribed !== undefined) {
      await db.emailRecipient.updateMany({
        where: { token },
        data: { unsubscribed_at: subscribed ? null : new Date() },
      });
    }
    const row = await db.emailRecipient.findFirst({ where: { token } });
    return row && { workspace: workspace.name, locale: row.locale, subscribed: !row.unsubscribed_at };
  });
}

export const unsubscribeRecipient = defineOperation({
  name: "email_messages.unsubscribe",
  summary: "Unsubscribe the address that a mailing's message was for, when its owner has asked in some other way.",
  permission: mailingPermissions.send,
  route: { method: "POST", path: "/email-messages/{id}/unsubscribe" },
  input: byIdSchema,
  output: z.object({ id: z.string() }),
  async run(context, { id }) {
    const { db, workspace } = context;
    const { recipient_id, record_id, label } = found(await db.emailMessage.findUnique({ where: { id } }));
    if (!recipient_id) throw new AppError("invalid", msg("mailings.errors.no_recipient"));
    await enrol(context, [{ id: recipient_id, locale: workspace.locales[0] ?? context.actor.locale }]);
    await db.emailRecipient.updateMany({ where: { id: recipient_id }, data: { unsubscribed_at: new Date() } });
    context.audit({ target_id: id, label, record_id: record_id ?? undefined });
    return { id };
  },
});
