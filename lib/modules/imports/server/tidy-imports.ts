import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { KEEP_DRAFT_HOURS, KEEP_REJECTED_DAYS } from "../shared/limits";
import { discardUploads } from "./stored-files";

const abandoned = Prisma.sql`status = 'draft' AND created_at < now() - make_interval(hours => ${KEEP_DRAFT_HOURS})`;
const expired = Prisma.sql`keeps_rows AND rejected > 0 AND (finished_at < now() - make_interval(days => ${KEEP_REJECTED_DAYS})
  OR NOT EXISTS (SELECT FROM collections WHERE id = imports.collection_id AND workspace_id = imports.workspace_id))`;

/** Removes the files of wizards that were left open, and the cells of rejected rows that are old or whose collection is gone. */
export const tidyImports: Schedule = {
  everySeconds: 3600,
  due: Prisma.sql`SELECT workspace_id FROM imports WHERE (${abandoned}) OR (${expired})`,
  job: defineJob({
    name: "imports.tidy",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async (context) => {
        const { db } = context;
        const drafts = await db.$queryRaw<{ id: string }[]>`DELETE FROM imports WHERE ${abandoned} RETURNING id`;
        for (const { id } of drafts) await discardUploads(context, id);
        await db.$executeRaw`
          WITH old AS (UPDATE imports SET keeps_rows = false WHERE ${expired} RETURNING id)
          UPDATE import_issues SET cells = NULL WHERE import_id IN (SELECT id FROM old) AND cells IS NOT NULL`;
      }),
  }),
};
