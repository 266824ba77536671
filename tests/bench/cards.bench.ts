import { link, readFile } from "node:fs/promises";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { newId } from "@/lib/core/ids";
import { mapLimited } from "@/lib/core/map-limited";
import { writeRecords } from "@/lib/modules/collections/server";
import { saveFiles, storeImage } from "@/lib/modules/files/server";
import { inWorkspace } from "@/lib/platform/context";
import { storageOf } from "@/lib/platform/storage";
import { BENCH_TEMPLATE, cardShop } from "../modules/cards/fixtures";
import { medians, peakMegabytes, quick, resetPeak, timed } from "./support/measure";
import { roster, runPeer } from "./support/peers";
import { figure, target } from "./support/report";
import { completed, useStack } from "./support/stack";

const stack = useStack();
const COUNT = quick ? 100 : 1000;

/** User and system time, which Linux counts in hundredths of a second. */
async function cpuMs({ pid }) {
  const [user, system] = (await readFile(`/proc/${pid}/stat`, "utf8")).split(") ")[1].split(" ").slice(11);
  return (Number(user) + Number(system)) * 10;
}

test("cards print faster than pdfme, and ten times as many cost no more each", async () => {
  const folder = await roster(COUNT);
  const shop = await cardShop({ url: stack.url });
  const { owner } = shop.workspace;
  const rows = parse(await readFile(join(folder, "people.csv")), { from: 2 });
  const photos = await mapLimited(rows, 2, async ([, , , , name]) =>
    storeImage(owner.workspace, { name, bytes: await readFile(join(folder, "photos", name)) }),
  );

  const addPeople = (files) =>
    inWorkspace(owner, async (context) => {
      await saveFiles(context, files);
      const values = rows.map(([staff_id, name, title, department], i) => ({
        values: { staff_id, name, title, department, photo: files[i].id },
      }));
      await writeRecords(context, "people", values);
    });
  await addPeople(photos);
  const sides = {};
  for (const [name, side] of Object.entries(BENCH_TEMPLATE.sides))
    sides[name] = { ...side, background: await shop.file(readFile(join(folder, `${name}.png`))) };
  const template = await shop.template({ ...BENCH_TEMPLATE, sides });

  let batch;
  const print = () =>
    timed(async () => {
      batch = await completed(shop.api, `/card-batches/${(await shop.ok("POST", "/card-batches", { template })).id}`);
    });
  async function firstPrint() {
    await storageOf(owner.workspace).remove("renditions");
    return print();
  }
  const pdfme = async () => JSON.parse(await runPeer(["pdfme.mjs", folder])).ms;

  const ms = await medians({ pdfme, first: firstPrint, again: print }, { rounds: quick ? 1 : 3 });
  expect(batch).toMatchObject({ completed_count: COUNT, failed_count: 0 });
  figure(`pdfme, ${COUNT} cards`, ms.pdfme / 1000, "s");
  figure("First print", ms.first / 1000, "s");
  figure("Reprint", ms.again / 1000, "s");
  target("pdfme's time over a first print's", ms.pdfme / ms.first, { atLeast: 2 });
  target("pdfme's time over a reprint's", ms.pdfme / ms.again, { atLeast: 4 });
  target("Size of a card", (await shop.download(batch)).length / COUNT / 1000, { atMost: 40, unit: "KB" });

  // The same photos as separate files, so that each is decoded and stored anew; links save 3 GB of disk.
  const originals = join(process.env.DATA_DIR, "files", owner.workspace.id, "originals");
  for (let copy = 1; copy < 10; copy++) {
    const copies = photos.map((photo) => ({ ...photo, id: newId("file") }));
    for (const [i, { id }] of copies.entries()) await link(join(originals, photos[i].id), join(originals, id));
    await addPeople(copies);
  }
  [stack.web, stack.worker].forEach(resetPeak);
  const large = {};
  for (const [name, run] of Object.entries({ first: firstPrint, again: print })) {
    const before = await cpuMs(stack.worker);
    large[name] = await run();
    figure(
      `Worker's CPU time for a card, ${name === "first" ? "first print" : "reprint"}`,
      ((await cpuMs(stack.worker)) - before) / COUNT / 10,
      "ms",
    );
  }
  expect(batch).toMatchObject({ completed_count: COUNT * 10, failed_count: 0 });
  figure(`First print, ${COUNT * 10} cards`, large.first / 1000, "s");
  target("A card's cost in the large batch over the small, first print", large.first / 10 / ms.first, { atMost: 1.2 });
  target("A card's cost in the large batch over the small, reprint", large.again / 10 / ms.again, { atMost: 1.2 });
  target("Worker, peak memory", peakMegabytes(stack.worker), { atMost: 700, unit: "MB" });
  target("Web process, peak memory", peakMegabytes(stack.web), { atMost: 700, unit: "MB" });
});
