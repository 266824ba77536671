import { isAppError } from "@/lib/core/errors";
import { byIdSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Job } from "@/lib/platform/queue/job";
import { loadSource, RUNNING } from "../stored-source";
import { archiveMissing } from "./archive-missing";
import { fetchPage } from "./fetch-page";
import { finishSync } from "./finish-sync";
import { type Progress, type Run, step, Superseded } from "./run";
import { writeRows } from "./write-rows";

/** A long sync takes turns with other jobs, and lets its worker stop. */
const TURN_MS = 15_000;
const CONVERSION_WAIT_SECONDS = 10;

/** Takes the sync over from whichever worker had it. Null when it has ended, or must still wait. */
async function claim(context: Context, id: string): Promise<Run | null> {
  const { db, actor } = context;
  const where = { id, status: { in: RUNNING } };
  const waiting = await db.sync.findFirst({ where: { ...where, retry_at: { gt: new Date() } } });
  if (waiting?.retry_at) return enqueue(context, syncJob, { id }, { runAt: waiting.retry_at }).then(() => null);

  const data = { status: "processing", step: { increment: 1 }, retry_at: null };
  const [sync] = await db.sync.updateManyAndReturn({ where, data });
  if (!sync) return null;
  // What a killed worker had staged of its last page.
  await db.syncRow.deleteMany({ where: { sync_id: id, position: { gt: sync.fetched } } });
  return { actor, sync, source: await loadSource(context, sync.source_id), visited: new Set() };
}

/** Leaves the rest to a later job, so that no worker is held while the other system is busy. */
function pause(run: Run, seconds: number, checkpoint?: Progress["checkpoint"]): Promise<void> {
  return step(run, async (context) => {
    const runAt = new Date(Date.now() + seconds * 1000);
    await enqueue(context, syncJob, { id: run.sync.id }, { runAt });
    return { retry_at: seconds ? runAt : null, checkpoint };
  });
}

async function apply(context: Context, run: Run): Promise<Progress> {
  const { id, phase } = run.sync;
  const progress = await (phase === "archiving" ? archiveMissing(context, run) : writeRows(context, run));
  if (progress) return progress;
  if (phase === "writing") return { phase: "linking", checkpoint: { after_row: 0 } };
  await finishSync(context, id, { status: "completed" });
  return {};
}

async function takeTurn(run: Run): Promise<void> {
  const until = Date.now() + TURN_MS;
  try {
    while (run.sync.status === "processing") {
      if (Date.now() > until) return await pause(run, 0);
      const retry = await (run.sync.phase === "fetching"
        ? fetchPage(run)
        : step(run, (context) => apply(context, run)));
      if (retry) return await pause(run, retry.seconds, { tries: retry.tries, faults: retry.faults });
    }
  } catch (error) {
    if (!isAppError(error)) throw error;
    if (error.reason.key === "collections.errors.converting") return pause(run, CONVERSION_WAIT_SECONDS);
    await step(run, (context) =>
      finishSync(context, run.sync.id, { status: "failed", error: error.reason }).then(() => ({})),
    );
  }
}

export const syncJob: Job<typeof byIdSchema> = defineJob({
  name: "sources.sync",
  payload: byIdSchema,
  maxAttempts: 6,
  async run({ actor }, { id }) {
    const run = await inWorkspace(actor, (context) => claim(context, id));
    if (!run) return;
    await takeTurn(run).catch((error: unknown) => {
      if (!(error instanceof Superseded)) throw error;
    });
  },
  onFailure: (context, { id }, error) => finishSync(context, id, { status: "failed", error }),
});
