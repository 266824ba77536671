import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { KEPT_REVISIONS } from "../../schema";

export const pruneRevisions: Schedule = {
  everySeconds: 6 * 3600,
  due: Prisma.sql`SELECT workspace_id FROM page_revisions GROUP BY workspace_id, page_id HAVING count(*) > ${KEPT_REVISIONS}`,
  job: defineJob({
    name: "pages.prune_revisions",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async ({ db }) => {
        await db.$executeRaw`
          DELETE FROM page_revisions WHERE id IN (
            SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY page_id ORDER BY id DESC) AS age FROM page_revisions) aged
            WHERE age > ${KEPT_REVISIONS})`;
      }),
  }),
};
