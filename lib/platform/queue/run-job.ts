import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { translate } from "@/lib/core/messages";
import { inWorkspace } from "../context";
import type { Job as JobRow } from "../db";
import { unscoped } from "../db/client";
import { findWorkspace, systemActor } from "../directory/workspaces";
import { reasonFor } from "../failure";
import { log, withLogScope } from "../log";
import { metrics } from "../observe/metrics";
import { outageOf } from "../outage";
import { handOff } from "./broker";
import type { Job } from "./job";

const DEFAULT_ATTEMPTS = 5;
const REPORT_RETRIES = 3;
/** How long after a worker dies its job is free again. */
const LEASE_MS = 20_000;
const LONGEST_OUTAGE_PAUSE_SECONDS = 15;
/** A day of such pauses. */
const MOST_EXCUSED = 86_400 / LONGEST_OUTAGE_PAUSE_SECONDS;

type Outcome = "done" | "retried" | "failed";

function leaseEnd(): Date {
  return new Date(Date.now() + LEASE_MS);
}

async function claim(id: string): Promise<JobRow | undefined> {
  const [row] = await unscoped().job.updateManyAndReturn({
    where: { id, failed_at: null, OR: [{ leased_until: null }, { leased_until: { lt: new Date() } }] },
    data: { attempts: { increment: 1 }, leased_until: leaseEnd() },
  });
  return row;
}

async function putOff(row: JobRow, seconds: number, change: Partial<Pick<JobRow, "excused" | "waiting_for">>) {
  const data = { run_at: new Date(Date.now() + seconds * 1000), leased_until: null, ...change };
  return unscoped().job.updateManyAndReturn({ where: { id: row.id, attempts: row.attempts }, data });
}

/** The sweep offers it again once the workspace is resumed, and the attempt does not count. */
async function awaitResumption(row: JobRow): Promise<void> {
  await putOff(row, 0, { excused: row.excused + 1 });
}

async function attemptJob(job: Job | undefined, row: JobRow, actor: Actor): Promise<Outcome> {
  const rows = unscoped().job;
  const { id, name, excused } = row;
  const held = { id, attempts: row.attempts };
  const attempt = row.attempts - excused;
  const maxAttempts = job?.maxAttempts ?? DEFAULT_ATTEMPTS;
  const heartbeat = setInterval(() => {
    rows
      .updateMany({
        where: { ...held, leased_until: { not: null } },
        data: { leased_until: leaseEnd(), waiting_for: null },
      })
      .catch((err: unknown) => log().warn({ err }, "A job's lease was not renewed"));
  }, LEASE_MS / 4);

  try {
    if (!job) throw new Error(`This worker has no job named ${name}.`);
    if (attempt > maxAttempts) throw new Error(`Every attempt at ${name} ended with its worker's death.`);
    await job.run({ actor: { ...actor, in_job: true }, attempt }, job.payload.parse(row.payload));
    await rows.deleteMany({ where: { id } });
    return "done";
  } catch (error) {
    if (outageOf(error) === "suspension") {
      await awaitResumption(row);
      return "retried";
    }
    const outage = excused < MOST_EXCUSED ? outageOf(error) : null;
    if (outage || (!isAppError(error) && attempt < maxAttempts)) {
      log().warn({ err: error, name }, outage ? `A job waits for the ${outage}` : "A job failed and will be retried");
      const seconds = outage ? Math.min(2 ** excused, LONGEST_OUTAGE_PAUSE_SECONDS) : 3 ** (attempt - 1);
      await handOff(await putOff(row, seconds, { excused: excused + Number(Boolean(outage)), waiting_for: outage }));
      return "retried";
    }
    const reason = reasonFor(error);
    const failure = { where: held, data: { failed_at: new Date(), error: translate(reason) } };
    await inWorkspace(actor, async (context) => {
      const payload = job?.payload.safeParse(row.payload);
      if (payload?.success) await job?.onFailure?.(context, payload.data, reason);
      await context.db.job.updateMany(failure);
    }).catch(async (err: unknown) => {
      // The lease runs out and the job comes back, which must not go on for ever.
      if (!isAppError(err) && attempt < maxAttempts + REPORT_RETRIES) throw err;
      log().error({ err, name }, "A job's failure could not be reported");
      await rows.updateMany(failure);
    });
    return "failed";
  } finally {
    clearInterval(heartbeat);
  }
}

/** Runs one attempt of the job in that row, unless it is done or another worker holds it. */
export async function runJob(jobs: ReadonlyMap<string, Job>, id: string): Promise<void> {
  const row = await claim(id);
  const workspace = row && (await findWorkspace({ id: row.workspace_id }));
  if (!row || !workspace) return;
  if (workspace.suspended) return awaitResumption(row);

  const actor: Actor = row.actor ? { ...(row.actor as unknown as Actor), workspace } : systemActor(workspace);
  const timed = metrics()?.jobRuns.startTimer({ name: row.name });
  const outcome = await withLogScope({ job: id, workspace: workspace.id }, () =>
    attemptJob(jobs.get(row.name), row, actor),
  );
  timed?.({ outcome });
}
