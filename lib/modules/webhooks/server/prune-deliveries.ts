import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";

// What is still waiting stays, however old: it may be a replay, or its endpoint may be switched on again.
const IS_OLD = Prisma.sql`created_at < now() - interval '30 days' AND status <> 'pending'`;

export const pruneDeliveries: Schedule = {
  everySeconds: 6 * 3600,
  due: Prisma.sql`SELECT workspace_id FROM webhook_deliveries WHERE ${IS_OLD}`,
  job: defineJob({
    name: "webhooks.prune",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async ({ db }) => void (await db.$executeRaw`DELETE FROM webhook_deliveries WHERE ${IS_OLD}`)),
  }),
};
