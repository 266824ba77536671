import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { translate } from "@/lib/core/messages";
import { inWorkspace } from "../context";
import { unscoped } from "../db/client";
import { findWorkspace, systemActor } from "../directory/workspaces";
import { reasonFor } from "../failure";
import { log } from "../log";
import { handOff } from "./broker";
import type { Job } from "./job";

const DEFAULT_ATTEMPTS = 5;
const REPORT_RETRIES = 3;
/** How long after a worker dies its job is free again. */
const LEASE_MS = 20_000;

function leaseEnd(): Date {
  return new Date(Date.now() + LEASE_MS);
}

async function claim(id: string) {
  const [row] = await unscoped().job.updateManyAndReturn({
    where: { id, failed_at: null, OR: [{ leased_until: null }, { leased_until: { lt: new Date() } }] },
    data: { attempts: { increment: 1 }, leased_until: leaseEnd() },
  });
  return row;
}

/** Runs one attempt of the job in that row, unless it is done or another worker holds it. */
export async function runJob(jobs: ReadonlyMap<string, Job>, id: string): Promise<void> {
  const row = await claim(id);
  const workspace = row && (await findWorkspace({ id: row.workspace_id }));
  if (!row || !workspace) return;

  const rows = unscoped().job;
  const held = { id, attempts: row.attempts };
  const actor: Actor = row.actor ? { ...(row.actor as unknown as Actor), workspace } : systemActor(workspace);
  const job = jobs.get(row.name);
  const maxAttempts = job?.maxAttempts ?? DEFAULT_ATTEMPTS;
  const heartbeat = setInterval(() => {
    rows
      .updateMany({ where: { ...held, leased_until: { not: null } }, data: { leased_until: leaseEnd() } })
      .catch((err: unknown) => log().warn({ err, job: id }, "A job's lease was not renewed"));
  }, LEASE_MS / 4);

  try {
    if (!job) throw new Error(`This worker has no job named ${row.name}.`);
    if (row.attempts > maxAttempts) throw new Error(`Every attempt at ${row.name} ended with its worker's death.`);
    await job.run({ actor, attempt: row.attempts }, job.payload.parse(row.payload));
    await rows.deleteMany({ where: { id } });
  } catch (error) {
    if (!isAppError(error) && row.attempts < maxAttempts) {
      log().warn({ err: error, job: id, name: row.name }, "A job failed and will be retried");
      const run_at = new Date(Date.now() + 1000 * 3 ** (row.attempts - 1));
      await handOff(await rows.updateManyAndReturn({ where: held, data: { run_at, leased_until: null } }));
      return;
    }
    const reason = reasonFor(error);
    const failure = { where: held, data: { failed_at: new Date(), error: translate(reason) } };
    await inWorkspace(actor, async (context) => {
      const payload = job?.payload.safeParse(row.payload);
      if (payload?.success) await job?.onFailure?.(context, payload.data, reason);
      await context.db.job.updateMany(failure);
    }).catch(async (err: unknown) => {
      // The lease runs out and the job comes back, which must not go on for ever.
      if (!isAppError(err) && row.attempts < maxAttempts + REPORT_RETRIES) throw err;
      log().error({ err, job: id, name: row.name }, "A job's failure could not be reported");
      await rows.updateMany(failure);
    });
  } finally {
    clearInterval(heartbeat);
  }
}
