import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { isFinished, type WorkStatus } from "@/lib/core/schemas";
import { notify } from "@/lib/modules/notifications/server";
import { teamManifest } from "@/lib/modules/team/manifest";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Job } from "@/lib/platform/queue/job";
import { runJob } from "@/lib/platform/queue/run-job";
import type { NamedModule } from "@/lib/platform/server-module";
import { type SampleLoad, sampleLoadSchema } from "../schema";
import { readLoads, recordLoad } from "./sample-loads";

const JOB_NAME = "samples.load";

function record({ db, workspace }: Context, sample_status: WorkStatus) {
  return db.workspace.update({ where: { id: workspace.id }, data: { sample_status } });
}

async function stillToLoad(context: Context, loaders: NamedModule[]): Promise<NamedModule[]> {
  const loads = await readLoads(context);
  return loaders.filter(({ name }) => !Object.hasOwn(loads, name));
}

/** Progress is saved after each module, so a second attempt starts where the first stopped. */
function sampleJob(loaders: NamedModule[]): Job {
  return defineJob({
    name: JOB_NAME,
    payload: z.object({}),
    maxAttempts: 3,
    async run({ actor }) {
      const waiting = await inWorkspace(actor, async (context) => {
        await record(context, "processing");
        return stillToLoad(context, loaders);
      });
      // The samples are fixed content, so whoever may ask for them need not hold every module's permissions.
      const loader: Actor = { ...actor, role: "owner", grants: null };
      for (const { name, loadSample } of waiting) {
        const from = new Date();
        await loadSample?.(loader);
        await inWorkspace(actor, (context) => recordLoad(context, name, from));
      }
      await inWorkspace(actor, async (context) => {
        await record(context, "completed");
        if (actor.type !== "user") return;
        await notify(context, { title: msg("home.samples.loaded"), tone: "success", key: JOB_NAME });
      });
    },
    onFailure: async (context) => void (await record(context, "failed")),
  });
}

export function defineSamples(modules: NamedModule[]) {
  const loaders = modules.filter((module) => module.loadSample);
  const job = sampleJob(loaders);

  async function progress(context: Context): Promise<SampleLoad> {
    const { db, workspace } = context;
    const { id, sample_status } = await db.workspace.findUniqueOrThrow({ where: { id: workspace.id } });
    const status = sample_status as WorkStatus | null;
    const failed = status === "failed" && (await db.job.findFirst({ where: { name: JOB_NAME } }));
    const total_count = loaders.length;
    const completed_count = total_count - (await stillToLoad(context, loaders)).length;
    return { id, status, total_count, completed_count, error: failed ? failed.error : null };
  }

  const loadSamples = defineOperation({
    name: JOB_NAME,
    summary: "Load invented sample data. Asking again adds only what an upgrade has brought.",
    permission: teamManifest.permissions.manageWorkspace,
    route: { method: "POST", path: "/sample-data", status: 202 },
    input: z.object({}),
    output: sampleLoadSchema,
    async run(context) {
      const again = (await stillToLoad(context, loaders)).length ? ["failed", "completed"] : ["failed"];
      const { count } = await context.db.workspace.updateMany({
        where: { OR: [{ sample_status: null }, { sample_status: { in: again } }] },
        data: { sample_status: "pending" },
      });
      if (count) {
        await context.db.job.deleteMany({ where: { name: JOB_NAME } });
        await enqueue(context, job, {});
      }
      return progress(context);
    },
  });

  const getSamples = defineOperation({
    name: "samples.get",
    summary: "See how far the sample data has loaded.",
    permission: ACCESS,
    route: { method: "GET", path: "/sample-data" },
    input: z.object({}),
    output: sampleLoadSchema,
    run: progress,
  });

  /** For the command, which may have no worker beside it. The job's lease keeps the two from both running it. */
  async function loadSamplesNow(actor: Actor): Promise<"loaded" | "already_loaded"> {
    let load = await loadSamples.call(actor, {});
    if (load.status === "completed") return "already_loaded";
    while (load.status && !isFinished(load.status)) {
      const due = await inWorkspace(actor, ({ db }) =>
        db.job.findFirst({ where: { name: JOB_NAME, run_at: { lte: new Date() } } }),
      );
      if (due) await runJob(new Map([[JOB_NAME, job]]), due.id);
      await sleep(200);
      load = await getSamples.call(actor, {});
    }
    if (load.status === "completed") return "loaded";
    throw new AppError("conflict", msg("home.samples.failed", { reason: load.error ?? "" }));
  }

  return { job, loadSamples, getSamples, loadSamplesNow };
}
