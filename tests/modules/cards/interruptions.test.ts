import { afterEach, describe, expect, test } from "vitest";
import { drawChunkJob } from "@/lib/modules/cards/server/batches/draw-chunk";
import { completeBatch } from "@/lib/modules/cards/server/batches/end-batch";
import { dropErasedHolders } from "@/lib/modules/cards/server/batches/erased-holders";
import { writeRecords } from "@/lib/modules/collections/server";
import { modules } from "@/lib/modules/registry";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { startWorker } from "@/lib/platform/queue/worker";
import { lacks } from "../../support/needs";
import { pdfText } from "../../support/pdf";
import { startWorkerProcess } from "../../support/processes";
import { jobsDone } from "../../support/worker";
import { cardShop, solid } from "./fixtures";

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
    expect(await shop.ok("GET", "/issued-cards?filter[status]=revoked")).toMatchObject([{ record_id: rows[1].id }]);
  });

  test("leaves out those who are erased before, after and while their cards are put in its files", async () => {
    const batch = await queued(4);
    const { shop, rows, id } = batch;
    const actor = shop.workspace.owner;
    const erase = async (row) => {
      await shop.ok("DELETE", `/collections/people/records/${row.id}`);
      await shop.ok("POST", "/collections/people/trash/erase", { selection: { ids: [row.id] } });
    };
    await erase(rows[0]);
    await drawChunkJob.run({ actor, attempt: 1 }, { id, index: 0 });
    await erase(rows[1]);
    const written = await inWorkspace(actor, (context) => dropErasedHolders(context, id));
    await erase(rows[2]);
    expect(await inWorkspace(actor, (context) => completeBatch(context, written.batch, []))).toBe("processing");

    workers.push(startWorker(modules));
    expect(await printed(batch)).toEqual(["Person 3"]);
    expect(await batch.read()).toMatchObject({ status: "completed", completed_count: 1, failed_count: 3 });
    const failures = await shop.ok("GET", `/card-batches/${id}/failures`);
    expect(failures.map(({ error }) => error)).toEqual(Array(3).fill("This person was erased while the batch ran."));
    expect(await batch.issued()).toBe(1);
  });

  test("keeps a replaced photo until it is printed, but not an erased person's", async () => {
    const shop = await cardShop();
    const photos = [await shop.file(solid("red").jpeg().toBuffer()), await shop.file(solid("blue").jpeg().toBuffer())];
    const [kept, erased] = [await shop.person({ photo: photos[0] }), await shop.person({ photo: photos[1] })];
    const template = await shop.template([{ type: "image", field: "photo", x: 5, y: 5, width: 20, height: 20 }]);
    const { id } = await shop.ok("POST", "/card-batches", { template });
    await shop.ok("PATCH", `/collections/people/records/${kept}`, { values: { photo: null } });
    expect((await shop.api("DELETE", `/files/${photos[0]}`)).status).toBe(409);
    await shop.ok("DELETE", `/collections/people/records/${erased}`);
    await shop.ok("POST", "/collections/people/trash/erase", { selection: { ids: [erased] } });
    expect((await shop.api("GET", `/files/${photos[1]}`)).status).toBe(404);

    workers.push(startWorker(modules));
    expect(await shop.finished(id)).toMatchObject({ completed_count: 1, failed_count: 1 });
    await shop.ok("DELETE", `/files/${photos[0]}`);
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
