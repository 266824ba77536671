import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { unscoped } from "@/lib/platform/db/client";
import { setSuspended } from "@/lib/platform/operator/workspaces";
import { enqueue, enqueueAll } from "@/lib/platform/queue/enqueue";
import { defineJob } from "@/lib/platform/queue/job";
import { runJob } from "@/lib/platform/queue/run-job";
import { startWorker } from "@/lib/platform/queue/worker";
import { closeSingletons } from "@/lib/platform/singleton";
import { lacks } from "../support/needs";
import { startRedis } from "../support/redis";
import { createTestWorkspace } from "../support/workspace";

process.env.LOG_LEVEL = "silent";

test("a running job stops when its workspace is suspended, and that costs it no attempt", async () => {
  const { id: workspace_id, slug } = await createTestWorkspace();
  const steps = [];
  const job = defineJob({
    name: "test.long",
    payload: z.object({}),
    maxAttempts: 1,
    async run({ actor }) {
      await inWorkspace(actor, async () => steps.push("first"));
      if (steps.length === 1) await setSuspended(slug, true);
      await inWorkspace(actor, async () => steps.push("second"));
    },
  });
  const where = { id: "job_long" };
  await unscoped().job.create({ data: { ...where, workspace_id, name: job.name, payload: {} } });
  const run = () => runJob(new Map([[job.name, job]]), where.id);
  await run();
  await run();
  expect(steps).toEqual(["first"]);
  await setSuspended(slug, false);
  await run();
  expect([steps, await unscoped().job.count({ where })]).toEqual([["first", "first", "second"], 0]);
});

describe("a job that has failed", () => {
  async function addRow(id, data = {}) {
    const workspace_id = (await createTestWorkspace()).id;
    await unscoped().job.create({ data: { id, workspace_id, name: "test.doomed", payload: {}, ...data } });
  }

  test("stops coming back even if reporting its failure fails too", async () => {
    const fail = async () => Promise.reject(new Error("A failure made by the test"));
    const job = defineJob({ name: "test.doomed", payload: z.object({}), maxAttempts: 1, run: fail, onFailure: fail });
    await addRow("job_doomed");
    const where = { id: "job_doomed" };
    for (let round = 0; round < 6; round++) {
      await runJob(new Map([[job.name, job]]), where.id).catch(() => undefined);
      await unscoped().job.update({ where, data: { leased_until: null } });
    }
    expect(await unscoped().job.findUnique({ where })).toMatchObject({ attempts: 4, failed_at: expect.any(Date) });
  });

  test("is forgotten after 30 days", async () => {
    for (const days of [29, 31]) await addRow(`job_aged_${days}`, { failed_at: new Date(Date.now() - days * 864e5) });
    onTestFinished(startWorker([]).stop);
    const kept = () => unscoped().job.findMany({ where: { id: { startsWith: "job_aged" } }, select: { id: true } });
    await expect.poll(kept).toEqual([{ id: "job_aged_29" }]);
  });
});

for (const backEnd of ["PostgreSQL", "Redis"]) {
  describe.skipIf(backEnd === "Redis" && lacks("redis-server"))(`the queue on ${backEnd}`, () => {
    const runs = [];
    const failures = [];
    const job = defineJob({
      name: "test.note",
      payload: z.object({ note: z.string() }),
      maxAttempts: 2,
      async run({ actor, attempt }, { note }) {
        runs.push({ note, attempt, actor: actor.id });
        if (note === "refused") throw new AppError("invalid", msg("core.validation.invalid"));
        if (note === "flaky" && attempt === 1) throw new Error("Try again");
      },
      onFailure: async (_context, { note }, reason) => void failures.push([note, reason.key]),
    });
    const attemptsAt = (note) => runs.filter((run) => run.note === note).map((run) => run.attempt);
    const add = (note) => inWorkspace(school.owner, (context) => enqueue(context, job, { note }));
    let redis, school, worker;

    beforeAll(async () => {
      await closeSingletons();
      redis = backEnd === "Redis" ? await startRedis() : undefined;
      process.env.REDIS_URL = redis?.url ?? "";
      school = await createTestWorkspace();
      worker = startWorker([{ jobs: [job] }]);
    });

    afterAll(async () => {
      await worker.stop();
      await closeSingletons();
      await redis?.stop();
    });

    test("runs a job as whoever caused it, then forgets it", async () => {
      await add("plain");
      await expect.poll(() => unscoped().job.count({ where: { workspace_id: school.id } })).toBe(0);
      expect(runs).toEqual([{ note: "plain", attempt: 1, actor: school.owner.id }]);
    });

    test("keeps no job whose cause was rolled back", async () => {
      const attempt = inWorkspace(school.owner, async (context) => {
        await enqueue(context, job, { note: "rolled back" });
        throw new Error("Changed my mind");
      });
      await expect(attempt).rejects.toThrow("Changed my mind");
      await add("later");
      await expect.poll(() => attemptsAt("later")).toEqual([1]);
      expect(attemptsAt("rolled back")).toEqual([]);
    });

    test("retries a fault, but reports a refusal at once", async () => {
      await add("refused");
      await add("flaky");
      await expect.poll(() => attemptsAt("flaky")).toEqual([1, 2]);
      expect(attemptsAt("refused")).toEqual([1]);
      expect(failures).toEqual([["refused", "core.validation.invalid"]]);
    });

    test("takes over a job whose worker died", async () => {
      const leased_until = new Date(Date.now() + 500);
      const data = { id: `job_${backEnd}`, workspace_id: school.id, name: job.name, attempts: 1, leased_until };
      await unscoped().job.create({ data: { ...data, payload: { note: "orphan" } } });
      await expect.poll(() => attemptsAt("orphan")).toEqual([2]);
    });

    test("runs a schedule once a period however many workers there are", async () => {
      const ran = [];
      const tidy = defineJob({
        name: `test.tidy-${backEnd}`,
        payload: z.object({}),
        run: async ({ actor }) => void ran.push(actor),
      });
      const schedule = { job: tidy, everySeconds: 3600, due: Prisma.sql`SELECT ${school.id}::text AS workspace_id` };
      await worker.stop();
      const workers = [1, 2].map(() => startWorker([{ jobs: [job], schedules: [schedule] }]));
      await expect.poll(() => ran.length).toBeGreaterThan(0);
      await workers[0].stop();
      worker = workers[1];
      expect(ran).toMatchObject([{ type: "system", workspace: { id: school.id } }]);
    });

    if (backEnd !== "Redis") return;

    test("runs jobs that Redis lost, each once", async () => {
      const runAt = new Date(Date.now() + 1500);
      const orders = ["a", "b"].map((note) => ({ payload: { note }, runAt }));
      await inWorkspace(school.owner, (context) => enqueueAll(context, job, orders));
      const client = new Redis(redis.url);
      await expect.poll(() => client.zcard("bull:tungsten:delayed"), { interval: 10 }).toBe(2);
      await client.flushall();
      await client.quit();
      await expect.poll(() => [attemptsAt("a"), attemptsAt("b")]).toEqual([[1], [1]]);
    });

    async function connections() {
      const client = new Redis(redis.url);
      const listed = await client.client("LIST");
      await client.quit();
      return listed.trim().split("\n").length;
    }

    test("accepts a job while Redis is down, runs it without waiting for Redis, and then reconnects", async () => {
      const connected = await connections();
      await redis.stop();
      await add("patient");
      await expect.poll(() => attemptsAt("patient"), { timeout: 60_000 }).toEqual([1]);
      redis = await startRedis(redis.port);
      await add("later");
      await expect.poll(() => attemptsAt("later"), { timeout: 60_000 }).toEqual([1]);
      expect(attemptsAt("patient")).toEqual([1]);
      await expect.poll(connections, { timeout: 60_000 }).toBeGreaterThanOrEqual(connected);
    });
  });
}
