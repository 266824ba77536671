import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { deleteUnusedFiles } from "./uses";

const abandoned = Prisma.sql`starts_with(audience ->> 0, 'uploader:') AND created_at < now() - interval '1 day'
  AND NOT EXISTS (SELECT FROM file_uses WHERE workspace_id = files.workspace_id AND file_id = files.id)`;

/** An upload for a private field that never reached a record is in nobody's library, so nobody could delete it. */
export const clearHeldBack: Schedule = {
  everySeconds: 3600,
  due: Prisma.sql`SELECT workspace_id FROM files WHERE ${abandoned}`,
  job: defineJob({
    name: "files.clear_held_back",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async (context) => {
        const files = await context.db.$queryRaw<{ id: string }[]>`SELECT id FROM files WHERE ${abandoned}`;
        await deleteUnusedFiles(
          context,
          files.map(({ id }) => id),
        );
      }),
  }),
};
