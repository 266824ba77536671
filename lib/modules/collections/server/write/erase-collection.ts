import { z } from "zod";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { findBlueprintHolder, RETIRED, type StoredCollection } from "../storage/collections";
import { scanRecords } from "../storage/records";
import { eraseStored } from "./trash";

/** Erases the next records of a locked collection, or, when none is left, the collection. False once it is gone. */
export async function eraseChunk(context: Context, collection: StoredCollection): Promise<boolean> {
  const ids = (await scanRecords(context, collection, "")).map(({ id }) => id);
  if (ids.length) await eraseStored(context, collection, ids);
  else await context.db.collection.delete({ where: { id: collection.id } });
  return ids.length > 0;
}

export const eraseJob = defineJob({
  name: "collections.erase",
  payload: z.object({}),
  async run({ actor }) {
    const step = async (context: Context): Promise<boolean> => {
      const [next] = await context.db.$queryRaw<
        { id: string }[]
      >`SELECT id FROM collections WHERE starts_with(key, ${RETIRED}) LIMIT 1`;
      const collection = next && (await findBlueprintHolder(context, next.id, true));
      if (collection) await eraseChunk(context, collection);
      return Boolean(next);
    };
    while (await inWorkspace(actor, step));
  },
});

/** What was promised to be erased must be, even if its job gave up. */
export const resumeErasures: Schedule = {
  job: eraseJob,
  everySeconds: 3600,
  due: Prisma.sql`SELECT DISTINCT workspace_id FROM collections WHERE starts_with(key, ${RETIRED})`,
};

/** For a collection too large for one transaction: hides it and frees its key at once, and leaves the rest to a job. */
export async function retire(context: Context, { id }: StoredCollection): Promise<void> {
  await context.db.collection.update({ where: { id }, data: { key: RETIRED + id } });
  await enqueue(context, eraseJob, {});
}
