import { z } from "zod";
import { findCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { KEPT_SYNCS } from "../schema";
import { lockSource, nextSyncAt } from "./stored-source";
import { beginSync } from "./syncs";

export const startDueSyncs: Schedule = {
  everySeconds: 60,
  due: Prisma.sql`SELECT workspace_id FROM sources WHERE next_sync_at <= now()`,
  job: defineJob({
    name: "sources.start_due",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async (context) => {
        const { db } = context;
        for (const { id } of await db.source.findMany({
          where: { next_sync_at: { lte: new Date() } },
          orderBy: { id: "asc" },
        })) {
          const { every_minutes, collection_id } = await lockSource(context, id);
          // From now, so that a server that was off for a week catches up with one sync.
          await db.source.update({ where: { id }, data: { next_sync_at: nextSyncAt(every_minutes) } });
          if (every_minutes && (await findCollection(context, collection_id)))
            await beginSync(context, id, { scheduled: true });
        }
      }),
  }),
};

const OLD_SYNCS = Prisma.sql`SELECT id, workspace_id FROM (
  SELECT id, workspace_id, row_number() OVER (PARTITION BY source_id ORDER BY created_at DESC) AS age FROM syncs) ranked
  WHERE age > ${KEPT_SYNCS}`;

export const pruneSyncs: Schedule = {
  everySeconds: 6 * 3600,
  due: OLD_SYNCS,
  job: defineJob({
    name: "sources.prune",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(
        actor,
        async ({ db }) =>
          void (await db.$executeRaw`DELETE FROM syncs WHERE id IN (SELECT id FROM (${OLD_SYNCS}) old)`),
      ),
  }),
};
