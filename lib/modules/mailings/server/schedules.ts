import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { msg } from "@/lib/core/messages";
import { deliverDue, dueIn, KEPT_DAYS, type Lane } from "@/lib/modules/mail/server";
import { notify } from "@/lib/modules/notifications/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { type Mailing, Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { composerFor } from "./compose";
import { presentMailing, senderOf } from "./stored-mailing";

const lane: Lane = { name: "mailings", rows: Prisma.sql`mailing_id IS NOT NULL`, open: composerFor };

const HAS_ENDED = Prisma.sql`finished_at IS NULL AND NOT EXISTS (
  SELECT FROM email_messages WHERE mailing_id = mailings.id AND status = 'pending')`;

async function announce(context: Context, id: string): Promise<void> {
  if (!(await context.db.$executeRaw`UPDATE mailings SET finished_at = now() WHERE id = ${id} AND ${HAS_ENDED}`))
    return;
  const { label, sent_count: sent, failed_count: failed, skipped_count: skipped } = await presentMailing(context, id);
  await notify(context, {
    icon: "mails",
    tone: failed ? (sent ? "warning" : "danger") : "success",
    title: msg("mailings.notice.title", { label, sent }),
    body: failed + skipped ? msg("mailings.notice.body", { failed, skipped }) : undefined,
    actions: [{ label: msg("mailings.notice.open"), path: `/email/mailings/${id}` }],
  });
}

async function sendAndAnnounce(system: Actor): Promise<void> {
  await deliverDue(system, lane);
  const ended = await inWorkspace(
    system,
    ({ db }) => db.$queryRaw<Mailing[]>`SELECT * FROM mailings WHERE ${HAS_ENDED}`,
  );
  for (const mailing of ended) {
    await inWorkspace(senderOf(mailing, system.workspace), (context) => announce(context, mailing.id));
  }
}

export const deliverMailings: Schedule = {
  everySeconds: 1,
  get due() {
    return Prisma.sql`
      SELECT workspace_id FROM mailings WHERE ${HAS_ENDED}
      UNION ALL SELECT id FROM workspaces WHERE EXISTS (
        SELECT FROM email_messages WHERE workspace_id = workspaces.id AND ${dueIn(lane)})`;
  },
  job: defineJob({ name: "mailings.deliver", payload: z.object({}), run: ({ actor }) => sendAndAnnounce(actor) }),
};

const IS_OLD = Prisma.sql`finished_at < now() - make_interval(days => ${KEPT_DAYS})`;

export const pruneMailings: Schedule = {
  everySeconds: 6 * 3600,
  due: Prisma.sql`SELECT workspace_id FROM mailings WHERE ${IS_OLD}`,
  job: defineJob({
    name: "mailings.prune",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async ({ db }) => void (await db.$executeRaw`DELETE FROM mailings WHERE ${IS_OLD}`)),
  }),
};
