import { z } from "zod";
import { INVITATION_DAYS } from "@/lib/core/account";
import type { Actor } from "@/lib/core/actor";
import { found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { invitationEmail, sendEmail } from "@/lib/modules/mail/server";
import { newInvitationLink } from "@/lib/platform/auth/tokens";
import type { Invitation } from "@/lib/platform/db";
import { defineList } from "@/lib/platform/listing";
import { canSendMail } from "@/lib/platform/mail/settings";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { invitationDraftSchema, invitationSchema, isBuiltIn } from "../schema";
import { assertWithinReach, columnsOf, type HeldRole, presentRole, roleName, roleToGrant } from "./held-role";

const permission = teamManifest.permissions.manageMembers;
const include = { custom_role: true };

const list = defineList({ model: "invitation", search: ["email"], sorts: { email: "email", created_at: "id" } });

function present(row: Invitation & HeldRole, actor: Actor): z.input<typeof invitationSchema> {
  return { ...row, ...presentRole(row, actor), expired: row.expires_at < new Date() };
}

export const listInvitations = defineOperation({
  name: "invitations.list",
  summary: "List the invitations that have not been accepted.",
  permission,
  route: { method: "GET", path: "/invitations" },
  input: listQuerySchema,
  output: pageSchema(invitationSchema),
  async run(context, query) {
    const page = await list.page(context, query, (window) => context.db.invitation.findMany({ ...window, include }));
    return { ...page, data: page.data.map((row) => present(row, context.actor)) };
  },
});

export const createInvitation = defineOperation({
  name: "invitations.create",
  summary: "Make an invitation link, shown once, and email it. It replaces any earlier link for the address.",
  permission,
  route: { method: "POST", path: "/invitations", status: 201 },
  input: invitationDraftSchema,
  output: invitationSchema.extend({
    url: z.string(),
    emailed: z.boolean().describe("False while there is no mail server."),
  }),
  async run(context, { email, role, send_email, locale }) {
    const { db, actor, audit } = context;
    const held = await roleToGrant(context, role);
    if (await db.member.count({ where: { user: { email } } })) {
      throw invalidField("email", msg("team.errors.already_member", { email }), "conflict");
    }
    const earlier = await db.invitation.findFirst({ where: { email }, include });
    if (earlier) await assertWithinReach(context, earlier);
    await db.invitation.deleteMany({ where: { email } });

    const { url, stored } = newInvitationLink();
    const inviter = { created_by_id: actor.id, created_by_name: actor.name };
    const data = { id: newId("inv"), email, ...columnsOf(held), ...inviter, ...stored };
    const row = await db.invitation.create({ data, include });
    audit({ target_id: row.id, label: email, after: { role: roleName(held, actor) } });
    if (send_email) {
      const tokens = {
        inviter: actor.type === "user" ? actor.name : context.workspace.name,
        role: isBuiltIn(held.role) ? msg(`team.built_in.${held.role}.name`) : roleName(held, actor),
        link: url,
        expires: { date: row.expires_at.toISOString() },
      };
      // A trigger finds the message by this key, and cancels it when the invitation ends.
      const key = `invitation:${row.id}`;
      await sendEmail(context, invitationEmail, { to: email, locale, tokens, key, days: INVITATION_DAYS });
    }
    return { ...present(row, actor), url, emailed: send_email && canSendMail() };
  },
});

export const revokeInvitation = defineOperation({
  name: "invitations.revoke",
  summary: "Stop an invitation link from working.",
  permission,
  route: { method: "DELETE", path: "/invitations/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const invitation = found(await context.db.invitation.findUnique({ where: { id }, include }));
    await assertWithinReach(context, invitation);
    await context.db.invitation.delete({ where: { id } });
    context.audit({ target_id: id, label: invitation.email, before: { role: roleName(invitation, context.actor) } });
    return { id };
  },
});
