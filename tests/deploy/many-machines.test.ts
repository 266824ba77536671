import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { unscoped } from "@/lib/platform/db/client";
import { useBuild } from "../support/app";
import { lacks } from "../support/needs";
import { pdfText } from "../support/pdf";
import { startWeb, startWorkerProcess } from "../support/processes";
import { startRedis } from "../support/redis";
import { restClient } from "../support/rest";
import { startS3 } from "../support/s3";
import { staffId, workload } from "../support/workload";
import { createTestWorkspace } from "../support/workspace";
import { sparePort } from "../support/ports";

const METRICS_TOKEN = "a-token-made-by-the-test";
const PEOPLE = 120;

describe.skipIf(lacks("redis-server", "pdftoppm"))("two web processes and two workers that share no disk", () => {
  const [webs, workers, folders] = [[], [], []];
  let redis, s3, school, job;
  let turn = 0;
  const next = () => webs[turn++ % webs.length];

  function machine(extra) {
    const DATA_DIR = join(process.env.DATA_DIR, `machine-${folders.length}`);
    folders.push(DATA_DIR);
    const shared = { APP_URL: "http://127.0.0.1", APP_SECRET: "the-same-secret-on-every-machine", METRICS_TOKEN };
    return { ...s3.env, ...shared, REDIS_URL: redis.url, DATA_DIR, DRAIN_SECONDS: "30", ...extra };
  }

  async function addWorker() {
    const port = await sparePort();
    const worker = await startWorkerProcess(machine({ WORKER_PORT: String(port), WORKER_CONCURRENCY: "1" }));
    workers.push({ ...worker, url: `http://127.0.0.1:${port}` });
  }

  const addWeb = async () => void webs.push(await startWeb(machine({ DRAIN_DELAY_SECONDS: "1" })));
  const metricsOf = ({ url }, token = METRICS_TOKEN) =>
    fetch(`${url}/api/metrics`, { headers: { authorization: `Bearer ${token}` } });

  useBuild();
  beforeAll(async () => {
    [redis, s3, school] = await Promise.all([startRedis(), startS3(), createTestWorkspace()]);
    await Promise.all([addWeb(), addWeb(), addWorker(), addWorker()]);
    const key = await school.apiKey();
    // As a load balancer would: each request goes to the other process.
    job = workload((method, path, body) => restClient(key, next().url)(method, path.replace(/^.*\/api\/v1/, ""), body));
  });
  afterAll(async () => {
    await Promise.all([...webs, ...workers].map((running) => running.stop()));
    await Promise.all([redis.stop(), s3.stop()]);
  });

  async function expectPrinted(path) {
    const batch = await job.finished(path);
    const fronts = pdfText(await job.ok("GET", batch.downloads[0].url)).filter((_, page) => page % 2 === 0);
    const printed = fronts.flatMap((text) => /S\d{6}/.exec(text) ?? []);
    expect(printed).toEqual(Array.from({ length: PEOPLE }, (_, index) => staffId(index)));
  }

  test("import and print, with both workers taking part and no file kept on any of them", async () => {
    expect(await job.finished(await job.startImport("people", PEOPLE, 30))).toMatchObject({ created: PEOPLE });
    await expectPrinted(await job.startBatch("people"));
    for (const worker of workers) {
      expect(await (await metricsOf(worker)).text()).toMatch(/tungsten_job_seconds_count\{.*draw_chunk.*"done"/);
    }
    expect(folders.filter((folder) => ["files", "secrets"].some((name) => existsSync(join(folder, name))))).toEqual([]);
  });

  test("give a code to one of many who race for it, and share one rate limit", async () => {
    const [code] = await job.makeCodes(1);
    const redeem = async () => (await fetch(`${next().url}/w/${school.slug}/api/redeem/${code}`)).status;
    const race = (count) => Promise.all(Array.from({ length: count }, redeem)).then((statuses) => statuses.sort());
    expect(await race(20)).toEqual([200, ...Array(19).fill(409)]);
    await job.ok("PATCH", "/workspace", { redeem_rate_limit: "3,1" });
    expect(await race(5)).toEqual([409, 409, 409, 429, 429]);
  });

  test("both show a page as soon as it is published, changed or taken down", async () => {
    const faqs = (answer) => [{ type: "faqs", data: { faqs: [{ question: "When?", answer }] } }];
    const seen = () =>
      Promise.all(webs.map(({ url }) => fetch(`${url}/w/${school.slug}/news`).then((reply) => reply.text())));
    const both = (words) => [expect.stringContaining(words), expect.stringContaining(words)];
    await seen();
    const page = await job.ok("POST", "/pages", {
      slug: "news",
      title: "News",
      published: true,
      blocks: faqs("On Monday"),
    });
    expect(await seen()).toEqual(both("On Monday"));
    await job.ok("PATCH", `/pages/${page.id}`, { published: true, blocks: faqs("On Friday") });
    expect(await seen()).toEqual(both("On Friday"));
    await job.ok("DELETE", `/pages/${page.id}`);
    expect((await seen()).join()).not.toContain("On Friday");
  });

  test("keep their metrics behind the token", async () => {
    expect((await metricsOf(webs[0], "a-guess")).status).toBe(401);
    const text = await (await metricsOf(webs[0])).text();
    expect(text).toMatch(/tungsten_http_request_seconds_count\{surface="redeem",status="409"\} [1-9]/);
    expect(text).toContain('tungsten_jobs{state="failed"} 0');
    expect(text).not.toContain(school.slug);
  });

  test("are replaced one by one during a batch, and no request fails and no job runs twice", async () => {
    await Promise.all([addWeb(), addWorker()]);
    const printing = await job.startBatch("people", { outputs: ["pdf", "archive"] });
    await expect.poll(() => unscoped().job.count({ where: { leased_until: { not: null } } })).toBeGreaterThan(0);
    const [oldWeb, oldWorker] = [webs[0], workers.shift()];
    const stopped = Promise.all([oldWeb.stop(), oldWorker.stop()]);
    await expect.poll(async () => (await fetch(`${oldWeb.url}/api/ready`)).status, { interval: 10 }).toBe(503);
    expect((await fetch(`${oldWeb.url}/api/live`)).status).toBe(200);
    webs.shift();

    let mostAttempts = 0;
    while ((await job.ok("GET", printing)).status !== "completed") {
      const { _max } = await unscoped().job.aggregate({ _max: { attempts: true } });
      mostAttempts = Math.max(mostAttempts, _max.attempts ?? 0);
      await sleep(50);
    }
    await stopped;
    expect(mostAttempts).toBe(1);
    await expectPrinted(printing);
  });
});
