import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { useBuild } from "../support/app";
import { sessionCookie, visit } from "../support/browser";
import { serve } from "../support/http-server";
import { tools } from "../support/needs";
import { pdfText } from "../support/pdf";
import { restClient } from "../support/rest";
import { staffId, workload } from "../support/workload";
import { createTestWorkspace } from "../support/workspace";
import { startInstance } from "./instance";
import { redeemLoad } from "./redeem-load";

const [CARDS, ROWS, PHOTOS, CODES] = [1000, 40_000, 100, 10_000];
const PATIENCE = { timeout: 240_000 };

let browser;
useBuild();
beforeAll(async () => void (browser = await chromium.launch({ executablePath: tools.chromium })));
afterAll(() => browser.close());

const rowsOf = async (sql, ...values) => (await pool().query(sql, values)).rows;
const idsUpTo = (count) => Array.from({ length: count }, (_, index) => staffId(index));

async function expectEachCardOnce(job, batch, workspace) {
  expect(batch).toMatchObject({ total_count: CARDS, completed_count: CARDS, failed_count: 0 });
  const pages = pdfText(await job.ok("GET", batch.downloads[0].url));
  const fronts = pages.filter((_, index) => index % 2 === 0).flatMap((text) => /S\d{6}/.exec(text) ?? []);
  expect(fronts).toEqual(idsUpTo(CARDS));
  const issued = await rowsOf("SELECT row_id FROM issued_cards WHERE workspace_id = $1", workspace.id);
  expect([issued.length, new Set(issued.map(({ row_id }) => row_id)).size]).toEqual([CARDS, CARDS]);
}

async function expectEachRowOnce(job, report) {
  expect(report).toMatchObject({ created: ROWS, updated: 0, rejected: 0 });
  const lines = String(await job.ok("GET", "/collections/pupils/export?format=csv"))
    .trim()
    .split(/\r?\n/)
    .slice(1);
  expect(lines.map((line) => /S\d{6}/.exec(line)[0]).sort()).toEqual(idsUpTo(ROWS));
  expect(lines.filter((line) => line.includes(".jpg"))).toHaveLength(PHOTOS);
}

async function expectEachRedemptionOnce(answers, workspace, deliveries) {
  expect([...answers].filter(([, statuses]) => String(statuses.toSorted()) !== "200,409")).toEqual([]);
  const winners = [...answers].map(([code, [first]]) => `${code.replaceAll("-", "")} ${first === 200 ? "a" : "b"}`);
  const stored = await rowsOf("SELECT code_id, player_id FROM redemptions WHERE workspace_id = $1", workspace.id);
  expect(stored.map((row) => `${row.code_id} ${row.player_id}`).sort()).toEqual(winners.sort());
  // One id for each redemption, however often it was delivered.
  await expect.poll(() => new Set(deliveries).size, PATIENCE).toBe(answers.size);
}

/** `screen` is what the batch's page must say during the fault. Without one, the work must finish unrepaired. */
const SCENARIOS = [
  { name: "kill -9 the worker", fault: "killWorker", screen: "No worker is running" },
  { name: "kill -9 the web process", fault: "killWeb", screen: "The server is not answering" },
  { name: "flush Redis", fault: "flushRedis" },
  { name: "stop Redis", fault: "stopRedis" },
  { name: "crash and restart PostgreSQL", fault: "crashDatabase", screen: "The server is not answering" },
  { name: "the same without Redis", fault: "crashDatabase", screen: "The server is not answering", redis: false },
  { name: "kill the S3 server", fault: "killS3", screen: "File storage is unavailable" },
  { name: "make the disk fail", fault: "breakDisk", screen: "File storage is unavailable", s3: false },
];

for (const { name, fault, screen, ...parts } of SCENARIOS) {
  test(name, async () => {
    const { url, faults } = await startInstance(parts);
    const workspace = await createTestWorkspace();
    const job = workload(restClient(await workspace.apiKey(), url));
    await job.finished(await job.startImport("staff", CARDS, CARDS / 2));
    const codes = await job.makeCodes(CODES);
    const deliveries = [];
    const receiver = await serve((request, response) => {
      deliveries.push(request.headers["webhook-id"]);
      response.end();
    });
    await job.ok("POST", "/webhooks", { url: receiver.url, events: ["code.redeemed"] });
    const context = await browser.newContext({ baseURL: url });
    onTestFinished(() => context.close());
    await context.addCookies([await sessionCookie(workspace.owner, url)]);
    const page = await context.newPage();
    await visit(page, `/admin/${workspace.slug}/cards/batches`);

    const load = redeemLoad(`${url}/w/${workspace.slug}/api/redeem`, codes);
    const importing = await job.startImport("pupils", ROWS, PHOTOS);
    await expect.poll(async () => (await job.ok("GET", importing)).created, PATIENCE).toBeGreaterThan(0);
    const printing = await job.startBatch("staff");
    await visit(page, `/admin/${workspace.slug}/cards/batches/${printing.split("/")[2]}`);
    await expect.poll(async () => (await job.ok("GET", printing)).completed_count, PATIENCE).toBeGreaterThan(0);
    const before = { batch: await job.ok("GET", printing), import: await job.ok("GET", importing) };
    expect([before.batch.status, before.import.status], "under way at the fault").toEqual(["processing", "processing"]);
    expect(load.answers.size).toBeGreaterThan(0);

    const repair = await faults[fault]();
    if (screen) {
      await page.getByText(screen).waitFor(PATIENCE);
      await sleep(3000);
      await repair();
    }
    const since = Date.now();
    const [batch, report] = await Promise.all([job.finished(printing, 240), job.finished(importing, 240)]);
    const seconds = Math.round((Date.now() - since) / 1000);
    if (!screen) await repair();
    const { answers, unanswered, left } = await load.stop();
    expect(left, "the load lasted to the end").toBeGreaterThan(0);

    await page.getByRole("link", { name: /PDF/ }).first().waitFor();
    if (screen) expect(await page.getByText(screen).count()).toBe(0);
    await expectEachCardOnce(job, batch, workspace);
    await expectEachRowOnce(job, report);
    await expectEachRedemptionOnce(answers, workspace, deliveries);
    expect(await rowsOf("SELECT name, error FROM jobs WHERE failed_at IS NOT NULL")).toEqual([]);
    console.log(
      `${name}: at ${before.batch.completed_count} cards and ${before.import.created} rows; done ${seconds} s later; ` +
        `${answers.size} codes, ${unanswered} requests sent again, ${deliveries.length - answers.size} webhooks repeated`,
    );
  });
}
