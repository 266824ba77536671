import { rename, rm, symlink } from "node:fs/promises";
import { join } from "node:path";
import { Redis } from "ioredis";
import { inject, onTestFinished } from "vitest";
import { startServer, stopServer } from "@/bin/database/cluster";
import { findPrograms } from "@/bin/database/programs";
import { tunedSettings } from "@/bin/database/tuning";
import { startWeb, startWorkerProcess } from "../support/processes";
import { startRedis } from "../support/redis";
import { startS3 } from "../support/s3";

/**
 * A web process and a worker for one test, and the faults that can befall them. Each fault returns its repair,
 * which does only what a service manager would: it starts the broken part again.
 */
export async function startInstance({ redis: withRedis = true, s3: withS3 = true } = {}) {
  let redis = withRedis ? await startRedis() : undefined;
  const s3 = withS3 ? await startS3() : undefined;
  const env = {
    ...s3?.env,
    REDIS_URL: redis?.url,
    OUTBOUND_ALLOW: "127.0.0.1",
    LOG_LEVEL: process.env.FAULT_LOG ?? "silent",
  };
  let [web, worker] = await Promise.all([startWeb(env), startWorkerProcess(env)]);
  onTestFinished(async () => {
    await Promise.all([web.stop(), worker.stop()]);
    await Promise.all([redis?.stop(), s3?.stop()]);
  });

  const faults = {
    async killWorker() {
      await worker.kill();
      return async () => void (worker = await startWorkerProcess(env));
    },
    async killWeb() {
      await web.kill();
      return async () => void (web = await startWeb({ ...env, PORT: web.port }));
    },
    async flushRedis() {
      const client = new Redis(redis.url);
      await client.flushall().finally(() => client.disconnect());
      return async () => undefined;
    },
    async stopRedis() {
      await redis.stop();
      return async () => void (redis = await startRedis(redis.port));
    },
    async crashDatabase() {
      const cluster = { ...(await findPrograms()), folder: inject("databaseFolder") };
      const port = Number(new URL(process.env.DATABASE_URL).port);
      await stopServer(cluster, "immediate");
      return () => startServer(cluster, { ...tunedSettings(), max_connections: 300, port });
    },
    async killS3() {
      await s3.kill();
      return s3.start;
    },
    /** Every path below it then fails with ELOOP, for root too. */
    async breakDisk() {
      const files = join(process.env.DATA_DIR, "files");
      const processes = [web.pid, worker.pid];
      // Paused, or they could make a new folder between the two steps.
      for (const pid of processes) process.kill(pid, "SIGSTOP");
      await rename(files, `${files}-away`);
      await symlink(files, files);
      for (const pid of processes) process.kill(pid, "SIGCONT");
      return async () => {
        for (const pid of processes) process.kill(pid, "SIGSTOP");
        await rm(files);
        await rename(`${files}-away`, files);
        for (const pid of processes) process.kill(pid, "SIGCONT");
      };
    },
  };
  return { url: web.url, faults };
}
