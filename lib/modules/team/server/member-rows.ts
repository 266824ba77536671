import type { z } from "zod";
import { found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Purpose, readCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import type { memberSchema } from "../schema";
import { presentRole } from "./held-role";

export const MEMBER_RELATIONS = {
  custom_role: true,
  user: { select: { name: true, email: true, verified_at: true, totp_enabled_at: true } },
} as const;

export type MemberRow = Prisma.MemberGetPayload<{ include: typeof MEMBER_RELATIONS }>;
export type ShownMember = z.input<typeof memberSchema>;

export async function findMember({ db }: Context, id: string): Promise<MemberRow> {
  return found(await db.member.findUnique({ where: { id }, include: MEMBER_RELATIONS }));
}

/** One change of roles at a time, or two owners could each step down while counting on the other. */
export async function lockTeam({ db }: Context): Promise<void> {
  await db.$executeRaw`SELECT FROM workspaces FOR NO KEY UPDATE`;
}

export async function assertNotLastOwner({ db }: Context, { id, role, user }: MemberRow): Promise<void> {
  if (role !== "owner" || (await db.member.count({ where: { role, id: { not: id } } }))) return;
  throw invalidField("role", msg("team.errors.last_owner", { name: user.name }), "conflict");
}

export async function presentMembers(context: Context, rows: MemberRow[], privacy?: Purpose): Promise<ShownMember[]> {
  const custom = await readCustomValues(
    context,
    "members",
    rows.map(({ id }) => id),
    privacy,
  );
  const keys = await context.db.apiKey.groupBy({ by: ["created_by_id"], _count: true });
  const keyCounts = new Map(keys.map((group) => [group.created_by_id, group._count]));
  return rows.map((row) => ({
    ...row,
    ...row.user,
    ...presentRole(row, context.actor),
    verified: row.user.verified_at !== null,
    two_factor: row.user.totp_enabled_at !== null,
    key_count: keyCounts.get(row.user_id) ?? 0,
    custom: found(custom.get(row.id)),
  }));
}

export async function showMember(context: Context, id: string): Promise<ShownMember> {
  return found((await presentMembers(context, [await findMember(context, id)]))[0]);
}
