import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineSettings, wholeNumber } from "@/lib/platform/env";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";

const AT_A_TIME = 10_000;

export const retentionSettings = defineSettings(
  "retention",
  z.object({ AUDIT_LOG_DAYS: wholeNumber(1, 36_500).optional() }),
);

function isOld(): Prisma.Sql {
  const days = retentionSettings().AUDIT_LOG_DAYS;
  return days ? Prisma.sql`created_at < now() - make_interval(days => ${days})` : Prisma.sql`false`;
}

/** The audit log is kept for good unless the operator says otherwise, since an upgrade must remove nothing. */
export const pruneAuditLog: Schedule = {
  everySeconds: 86_400,
  get due() {
    return Prisma.sql`SELECT workspace_id FROM audit_events WHERE ${isOld()}`;
  },
  job: defineJob({
    name: "audit_events.prune",
    payload: z.object({}),
    async run({ actor }) {
      const some = Prisma.sql`SELECT id FROM audit_events WHERE ${isOld()} LIMIT ${AT_A_TIME}`;
      while (await inWorkspace(actor, ({ db }) => db.$executeRaw`DELETE FROM audit_events WHERE id IN (${some})`));
    },
  }),
};
