import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";

const OLD_FAILURE = Prisma.sql`created_at < now() - interval '90 days'`;
const OLD_REPLY = Prisma.sql`created_at < now() - interval '7 days'`;

/** Refused attempts and stored answers are kept for a while; redemptions are kept for good. */
export const pruneAttempts: Schedule = {
  everySeconds: 3600,
  due: Prisma.sql`
    SELECT id AS workspace_id FROM workspaces w WHERE EXISTS (SELECT FROM redeem_failures WHERE workspace_id = w.id AND ${OLD_FAILURE})
    UNION SELECT workspace_id FROM redeem_replies WHERE ${OLD_REPLY}`,
  job: defineJob({
    name: "redemptions.prune",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async ({ db }) => {
        await db.$executeRaw`DELETE FROM redeem_failures WHERE ${OLD_FAILURE}`;
        await db.$executeRaw`DELETE FROM redeem_replies WHERE ${OLD_REPLY}`;
      }),
  }),
};
