import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { preferencesSchema } from "../schema";

async function ownMemberId({ db, actor }: Context): Promise<string> {
  const member = await db.member.findFirst({ where: { user_id: actor.id }, select: { id: true } });
  if (!member) throw new AppError("invalid", msg("mail.errors.no_own_address"));
  return member.id;
}

export const getEmailPreferences = defineOperation({
  name: "email_preferences.get",
  summary: "Read which emails the signed-in person gets from this workspace.",
  permission: ACCESS,
  route: { method: "GET", path: "/email-preferences" },
  input: z.object({}),
  output: preferencesSchema,
  run: async (context) =>
    (await context.db.emailPreference.findFirst({ where: { member_id: await ownMemberId(context) } })) ?? {
      finished_work: true,
    },
});

export const updateEmailPreferences = defineOperation({
  name: "email_preferences.update",
  summary: "Choose which emails the signed-in person gets from this workspace.",
  permission: ACCESS,
  route: { method: "PUT", path: "/email-preferences" },
  audited: false,
  input: preferencesSchema,
  output: preferencesSchema,
  async run(context, choices) {
    const key = { workspace_id: context.workspace.id, member_id: await ownMemberId(context) };
    return context.db.emailPreference.upsert({
      where: { workspace_id_member_id: key },
      create: { ...key, ...choices },
      update: choices,
    });
  },
});
