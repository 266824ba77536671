import { expect, onTestFinished, test } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { importer, photo, zipOf } from "../../support/imports";
import { startWorkerProcess } from "../../support/processes";

const ROWS = 7000;
// No field is unique and nothing is matched on, so only the checkpoint can keep a row from doubling.
const FILE = `Code,Name\n${Array.from({ length: ROWS }, (_, i) => `c${i},Person${i % 1000 ? "" : ",surplus"}`).join("\n")}`;

async function worker() {
  const started = await startWorkerProcess();
  onTestFinished(() => started.kill());
  return started;
}

/** Holds the import still between two batches, so that the test does not depend on who is faster. */
async function pauseMidway(id, until) {
  const client = await pool().connect();
  onTestFinished(() => client.release());
  await client.query("BEGIN");
  await until(id, ({ created }) => created > 0);
  await client.query("LOCK TABLE import_issues IN SHARE MODE");
  return () => client.query("ROLLBACK");
}

test("an import killed midway resumes without doubling or losing a row", async () => {
  const { send, until, succeed } = await importer();
  const { id } = (await send(FILE, { photos: await zipOf({ "c1.jpg": photo(11), "c6999.jpg": photo(12) }) })).body.data;
  const first = await worker();
  const resume = await pauseMidway(id, until);
  // A batch has written its records and waits to write its report.
  const waiting = async () =>
    (await pool().query("SELECT FROM pg_locks WHERE NOT granted AND relation = 'import_issues'::regclass")).rowCount;
  await expect.poll(waiting).toBe(1);
  await first.kill();
  await resume();
  expect(await succeed("GET", `/imports/${id}`)).toMatchObject({ status: "processing" });

  // Saves waiting out the dead worker's lease.
  await pool().query("UPDATE jobs SET leased_until = now()");
  await worker();
  const report = await until(id, ({ finished_at }) => finished_at);
  expect(report).toMatchObject({
    status: "completed",
    created: ROWS - 7,
    rejected: 7,
    photos: 2,
    issue_counts: { error: 7, unused_photo: 0 },
  });
  const codes = String(await succeed("GET", "/collections/people/export?columns=code"))
    .trim()
    .split("\r\n")
    .slice(1);
  expect(codes).toEqual(Array.from({ length: ROWS }, (_, i) => `c${i}`).filter((_, i) => i % 1000));
});

test("a cancelled import writes nothing more", async () => {
  const { send, succeed, values, api } = await importer();
  const { id } = (await send("A\n1")).body.data;
  expect((await api("POST", `/imports/${id}/undo`)).status).toBe(409);
  expect(await succeed("POST", `/imports/${id}/cancel`)).toMatchObject({ status: "cancelled" });
  await worker();
  await expect
    .poll(async () => (await pool().query("SELECT FROM jobs WHERE payload->>'id' = $1", [id])).rowCount)
    .toBe(0);
  expect(await values()).toEqual([]);
});
