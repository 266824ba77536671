import { afterEach, describe, expect, test } from "vitest";
import { writeRecords } from "@/lib/modules/collections/server";
import { modules } from "@/lib/modules/registry";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { startWorker } from "@/lib/platform/queue/worker";
import { lacks } from "../../support/needs";
import { pdfText } from "../../support/pdf";
import { startWorkerProcess } from "../../support/processes";
import { jobsDone } from "../../support/worker";
import { cardShop } from "./fixtures";

// No worker runs until a test starts one, so that it can act while a batch waits.
const workers = [];
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.stop())));

const NAME = { type: "text", text: "{name}", x: 5, y: 5, width: 70, height: 10 };
const QR = { type: "qr", text: "{card.url}", x: 5, y: 20, width: 25, height: 25 };

async function queued(count, options = {}) {
  const shop = await cardShop();
  const names = Array.from({ length: count }, (_, index) => `Person ${index}`);
  const rows = await inWorkspace(shop.workspace.owner, (context) =>
    writeRecords(
      context,
      "people",
      names.map((name) => ({ values: { name } })),
    ),
  );
  const template = await shop.template([NAME, QR]);
  const { status, body } = await shop.api("POST", "/card-batches", { template, ...options });
  expect([status, body.data.status]).toEqual([202, "pending"]);
  const read = () => shop.ok("GET", `/card-batches/${body.data.id}`);
  const begun = () =>
    expect.poll(async () => (await read()).completed_count, { interval: 10, timeout: 100_000 }).toBeGreaterThan(0);
  const issued = async () => (await shop.api("GET", "/issued-cards")).body.meta.total;
  return { shop, names, rows, template, id: body.data.id, read, begun, issued };
}

const printed = async ({ shop, id }) =>
  pdfText(await shop.download(await shop.finished(id))).map((text) => text.trim());

describe.skipIf(lacks("pdftoppm"))("a batch", () => {
  test("prints the template and the records as they were when it started", async () => {
    const batch = await queued(2);
    const { shop, rows, template } = batch;
    await shop.ok("PATCH", `/collections/people/records/${rows[0].id}`, { values: { name: "Changed" } });
    await shop.ok("DELETE", `/collections/people/records/${rows[1].id}`);
    await shop.ok("DELETE", `/card-templates/${template}`);
    workers.push(startWorker(modules));
    expect(await printed(batch)).toEqual(batch.names);
  });

  test("whose worker is killed finishes with each card exactly once", async () => {
    const batch = await queued(1200);
    const doomed = await startWorkerProcess();
    workers.push(doomed);
    await batch.begun();
    await doomed.kill();
    expect((await batch.read()).status).toBe("processing");
    // As if the dead worker's leases had run out.
    await pool().query("UPDATE jobs SET leased_until = now() - interval '1 second' WHERE leased_until IS NOT NULL");
    workers.push(startWorker(modules));
    expect(await printed(batch)).toEqual(batch.names);
    expect([(await batch.read()).completed_count, await batch.issued()]).toEqual([1200, 1200]);
  });
});

test("a huge batch lets another workspace's small one through, and can be cancelled", async () => {
  const huge = await queued(1500, { outputs: ["archive"] });
  workers.push(startWorker(modules));
  await huge.begun();
  const small = await queued(3);
  expect((await small.shop.finished(small.id)).status).toBe("completed");
  expect((await huge.read()).completed_count).toBeLessThan(750);

  await huge.shop.ok("POST", `/card-batches/${huge.id}/cancel`);
  await jobsDone();
  expect(await huge.read()).toMatchObject({ status: "cancelled", downloads: [] });
  expect(await huge.issued()).toBe(0);
  expect((await small.shop.api("POST", `/card-batches/${small.id}/cancel`)).status).toBe(409);
});
