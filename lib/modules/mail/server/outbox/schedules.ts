import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { deliverDue, dueIn, type Lane } from "./deliver";
import { renderQueued } from "./queue-message";

export const KEPT_DAYS = 90;

const singleMessages: Lane = {
  name: "single",
  rows: Prisma.sql`mailing_id IS NULL`,
  open: (actor) => async (row) => ({
    ...(await inWorkspace(actor, (context) => renderQueued(context, row, true))),
    id: row.id,
    to: row.address ?? "",
    senderName: actor.workspace.name,
  }),
};

/** The messages are the queue: a job for each would double what a mailing has to write. */
export const deliverMessages: Schedule = {
  everySeconds: 1,
  get due() {
    return Prisma.sql`SELECT workspace_id FROM email_messages WHERE ${dueIn(singleMessages)}`;
  },
  job: defineJob({
    name: "emails.deliver",
    payload: z.object({}),
    run: ({ actor }) => deliverDue(actor, singleMessages),
  }),
};

// A mailing's messages go with their mailing, so that its counts stay whole.
const IS_OLD = Prisma.sql`mailing_id IS NULL AND created_at < now() - make_interval(days => ${KEPT_DAYS})`;
const HAS_EXPIRED = Prisma.sql`expires_at <= now() AND (status = 'pending' OR secrets IS NOT NULL)`;

export const pruneMessages: Schedule = {
  everySeconds: 900,
  due: Prisma.sql`SELECT workspace_id FROM email_messages WHERE (${IS_OLD}) OR (${HAS_EXPIRED})`,
  job: defineJob({
    name: "emails.prune",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async ({ db }) => {
        await db.$executeRaw`DELETE FROM email_messages WHERE ${IS_OLD}`;
        await db.$executeRaw`
          UPDATE email_messages SET secrets = NULL, next_attempt_at = NULL,
            reason = CASE status WHEN 'pending' THEN 'expired' ELSE reason END,
            status = CASE status WHEN 'pending' THEN 'failed' ELSE status END
          WHERE ${HAS_EXPIRED}`;
      }),
  }),
};
