import { newId } from "@/lib/core/ids";
import { can, type Permission } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { type JobNotice, NOTICE_VERSION } from "./stored-notice";

const KEPT_DAYS = 90;

interface Address {
  /** Every member who holds this permission. Without it, the person acting, if a person is. */
  to?: Permission;
  /** A person gets one notice for a key, however often the job runs. */
  key?: string;
}

async function recipients({ db, actor }: Context, to: Permission | undefined): Promise<string[]> {
  const members = await db.member.findMany({
    where: to ? {} : { user_id: actor.id },
    select: { user_id: true, role: true, custom_role: { select: { permissions: true } } },
  });
  return members
    .filter(({ role, custom_role }) => !to || can({ role, grants: custom_role?.permissions ?? null }, to))
    .map(({ user_id }) => user_id);
}

/** Puts a notice in the inbox, in the context's transaction. An open admin also shows it as a toast or modal. */
export async function notify(context: Context, { to, key, ...notice }: JobNotice & Address): Promise<void> {
  const users = await recipients(context, to);
  if (!users.length) return;
  const stored = { version: NOTICE_VERSION, ...notice } as unknown as Prisma.InputJsonObject;
  const { notification } = context.db;
  await notification.createMany({
    data: users.map((user_id) => ({ id: newId("ntc"), user_id, key, notice: stored })),
    skipDuplicates: true,
  });
  const expired = new Date(Date.now() - KEPT_DAYS * 86_400_000);
  await notification.deleteMany({ where: { user_id: { in: users }, created_at: { lt: expired } } });
}
