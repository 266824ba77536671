import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { rawStorageOf } from "@/lib/platform/storage";
import { backupIsRunning } from "@/lib/platform/storage/removals";

const AT_A_TIME = 5000;

export const finishRemovals: Schedule = {
  everySeconds: 60,
  due: Prisma.sql`SELECT workspace_id FROM deferred_removals`,
  job: defineJob({
    name: "storage.finish_removals",
    payload: z.object({}),
    async run({ actor }) {
      const storage = rawStorageOf(actor.workspace);
      const removals = await inWorkspace(actor, ({ db }) => db.deferredRemoval.findMany({ take: AT_A_TIME }));
      for (const { id, key, created_at } of removals) {
        if (await backupIsRunning()) return;
        // What has been written under the key since then is wanted.
        for await (const file of storage.list(key)) if (file.modified <= created_at) await storage.remove(file.key);
        await inWorkspace(actor, ({ db }) => db.deferredRemoval.deleteMany({ where: { id } }));
      }
    },
  }),
};
