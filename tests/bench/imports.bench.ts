import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importer, zipOf } from "../support/imports";
import { median, peakMegabytes, quick, timed } from "./support/measure";
import { preparePayload } from "./support/payload";
import { roster } from "./support/peers";
import { figure, target } from "./support/report";
import { completed, useStack } from "./support/stack";

const stack = useStack({ worker: false });
const SIZES = quick ? [1000, 5000, 10_000] : [10_000, 100_000, 500_000];
const DEPARTMENTS = ["Operations", "Finance", "Research"];

function people(count) {
  const lines = Array.from({ length: count }, (_, i) =>
    [`EMP-${100_000 + i}`, `Person ${(i * 7919) % count}`, "Engineer", DEPARTMENTS[i % 3], `p${i}@example.com`].join(),
  );
  return `Staff ID,Name,Title,Department,Email\n${lines.join("\n")}\n`;
}

/** From the first byte sent to the finished report, on a worker of its own so that the peak is this import's. */
async function measure(session, contents, options, expected) {
  const worker = await stack.startWorker();
  const ms = await timed(async () => {
    const { body } = await session.send(contents, options);
    expect(await completed(session.api, `/imports/${body.data.id}`, { everyMs: 100 })).toMatchObject(expected);
  });
  const megabytes = peakMegabytes(worker);
  await worker.stop();
  return { seconds: ms / 1000, megabytes };
}

async function freshImport(count) {
  const session = await importer({}, stack.url);
  // Unique, as the peer's is.
  await session.define([
    { key: "staff_id", unique: true },
    { key: "name" },
    { key: "title" },
    { key: "department" },
    { key: "email", type: "email" },
  ]);
  return { session, ...(await measure(session, people(count), {}, { created: count })) };
}

test("rows import at least 20 times faster than Payload creates them", async () => {
  const count = SIZES[1];
  const [ours, theirs] = [[], []];
  for (let round = 0; round < (quick ? 1 : 3); round++) {
    const payload = await preparePayload();
    theirs.push(payload.rowsPerSecond);
    await payload.drop();
    ours.push(count / (await freshImport(count)).seconds);
  }
  figure("Payload, one create per row", median(theirs), "rows/s");
  figure(`Importing ${count} rows`, median(ours), "rows/s");
  target("Import rate over Payload's", median(ours) / median(theirs), { atLeast: 20 });
});

test.each(SIZES)("the worker stays under 500 MB at %d rows", async (count) => {
  const { session, megabytes } = await freshImport(count);
  target(`Worker's peak, ${count} rows of CSV`, megabytes, { atMost: 500, unit: "MB" });

  let workbook;
  const ms = await timed(
    async () => (workbook = await session.succeed("GET", "/collections/people/export?format=xlsx")),
  );
  figure(`Exporting ${count} rows as XLSX`, (count / ms) * 1000, "rows/s");
  const again = await measure(session, workbook, { match_on: "staff_id" }, { unchanged: count });
  figure(`Matching ${count} rows of XLSX`, count / again.seconds, "rows/s");
  target(`Worker's peak, ${count} rows of XLSX`, again.megabytes, { atMost: 500, unit: "MB" });
});

test("a roster with a photo for everyone", async () => {
  const count = quick ? 40 : 800;
  const folder = await roster(count);
  const names = await readdir(join(folder, "photos"));
  const photos = await zipOf(Object.fromEntries(names.map((name) => [name, readFile(join(folder, "photos", name))])));
  const table = await readFile(join(folder, "people.csv"));
  const { seconds, megabytes } = await measure(
    await importer({}, stack.url),
    table,
    { photos },
    { created: count, photos: count },
  );
  figure(`Importing ${count} people with photos`, count / seconds, "photos/s");
  target(`Worker's peak, ${count} photos`, megabytes, { atMost: 500, unit: "MB" });
});
