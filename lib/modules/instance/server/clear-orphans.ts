import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";

/** A file is stored before its row is committed, and an import can take hours in between. */
const GRACE_MS = 24 * 60 * 60_000;
const AT_A_TIME = 1000;

/** The table whose ids name what is in each folder. A folder that is not listed is left alone. */
const OWNERS = {
  originals: "files",
  renditions: "files",
  imports: "imports",
  "card-batches": "card_batches",
  campaigns: "campaigns",
};

async function clearUnowned(actor: Actor, table: string, keys: string[]): Promise<number> {
  const ownerOf = (key: string): string => key.split("/")[1] ?? "";
  const rows = await inWorkspace(
    actor,
    ({ db }) =>
      db.$queryRaw<{ id: string }[]>`SELECT id FROM ${Prisma.raw(table)} WHERE id = ANY(${keys.map(ownerOf)})`,
  );
  const owners = new Set(rows.map(({ id }) => id));
  // A `.part` is what a killed process was still writing.
  const orphans = keys.filter((key) => !owners.has(ownerOf(key)) || key.endsWith(".part"));
  for (const key of orphans) await storageOf(actor.workspace).remove(key);
  return orphans.length;
}

export const clearOrphans: Schedule = {
  everySeconds: 7 * 86_400,
  due: Prisma.sql`SELECT id AS workspace_id FROM workspaces WHERE created_at < now() - interval '1 day'`,
  job: defineJob({
    name: "storage.clear_orphans",
    payload: z.object({}),
    async run({ actor }) {
      let cleared = 0;
      for (const [folder, table] of Object.entries(OWNERS)) {
        const keys: string[] = [];
        for await (const { key, modified } of storageOf(actor.workspace).list(folder)) {
          if (Date.now() - modified.getTime() > GRACE_MS) keys.push(key);
          if (keys.length === AT_A_TIME) cleared += await clearUnowned(actor, table, keys.splice(0));
        }
        if (keys.length) cleared += await clearUnowned(actor, table, keys);
      }
      if (cleared) log().info({ cleared }, "Orphaned files were cleared");
    },
  }),
};
