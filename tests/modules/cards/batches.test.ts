import { existsSync, readdirSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import JSZip from "jszip";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { expireFilesJob } from "@/lib/modules/cards/server/batches/expire-files";
import { cardSettings } from "@/lib/modules/cards/server/settings";
import { pool } from "@/lib/platform/db/client";
import { lacks } from "../../support/needs";
import { pdfText } from "../../support/pdf";
import { jobsDone, useWorker } from "../../support/worker";
import { cardShop, pageSizes, solid } from "./fixtures";

process.env.CARD_PART_CARDS = "12";
useWorker();

const BOX = { x: 5, y: 5, width: 70, height: 10 };
const NAME = { type: "text", text: "{name}", ...BOX };
let shop, template;

beforeEach(async () => {
  shop = await cardShop({ fields: [{ key: "passport", privacy: { mode: "mask", roles: ["owner"] } }] });
  template = await shop.template([NAME]);
});

const names = async (batch) => pdfText(await shop.download(batch)).map((text) => text.trim());
const folderOf = ({ id }) => join(process.env.DATA_DIR, "files", shop.workspace.id, "card-batches", id);
const rename = (id, name) => shop.ok("PATCH", `/collections/people/records/${id}`, { values: { name } });

describe.skipIf(lacks("pdftoppm"))("what a batch prints", () => {
  test("is everyone, a list in its own order, or a filter in a chosen order", async () => {
    const [cy, al, bo] = [
      await shop.person({ name: "Cy", title: "A" }),
      await shop.person({ name: "Al", title: "A" }),
      await shop.person({ name: "Bo" }),
    ];
    expect(await names(await shop.print(template))).toEqual(["Cy", "Al", "Bo"]);
    expect(await names(await shop.print(template, { record_ids: [bo, cy, bo] }))).toEqual(["Bo", "Cy"]);
    expect(await names(await shop.print(template, { record_ids: [al, cy], sort: "-name" }))).toEqual(["Cy", "Al"]);
    expect(
      await names(await shop.print(template, { selection: { matching: { filter: { title: "A" } } }, sort: "name" })),
    ).toEqual(["Al", "Cy"]);
  });

  test("can be only those who are new, changed on the card, or without a valid one", async () => {
    const [one, two] = await shop.people(4);
    await shop.print(template);
    expect((await shop.api("POST", "/card-batches", { template, only_changed: true })).body.message).toContain(
      "Nobody is new or changed",
    );
    await rename(one, "Renamed");
    await shop.ok("PATCH", `/collections/people/records/${two}`, { values: { title: "Not on the card" } });
    await shop.ok("POST", `/issued-cards/${(await shop.ok("GET", "/issued-cards"))[0].id}/revoke`);
    await shop.person({ name: "New" });
    expect(await names(await shop.print(template, { only_changed: true }))).toEqual(["Renamed", "Person 4", "New"]);
  });

  test("leaves out a bad record with its reason, and a retry prints just that one", async () => {
    const coded = await shop.template([
      NAME,
      { type: "barcode", text: "{staff_id}", required: true, ...BOX, y: 20 },
      { type: "image", field: "photo", ...BOX, y: 35 },
    ]);
    const photo = await shop.file(solid("red").jpeg().toBuffer());
    await rm(join(process.env.DATA_DIR, "files", shop.workspace.id, "originals", photo));
    const bad = await shop.person({ name: "Bad code", staff_id: "王" });
    for (const values of [
      { name: "Good", staff_id: "1" },
      { name: "No id" },
      { name: "Lost photo", staff_id: "2", photo },
    ])
      await shop.person(values);

    const batch = await shop.print(coded);
    expect(batch).toMatchObject({ status: "completed", total_count: 4, completed_count: 1, failed_count: 3 });
    expect(await names(batch)).toEqual(["Good"]);
    expect(await shop.ok("GET", `/card-batches/${batch.id}/failures`)).toMatchObject([
      { label: "Bad code", error: expect.stringContaining("cannot be a Code 128") },
      { label: "No id", error: expect.stringContaining("is empty") },
      { label: "Lost photo", error: expect.stringContaining("file") },
    ]);
    expect((await pool().query("SELECT FROM card_batch_items item WHERE item::text LIKE '%王%'")).rowCount).toBe(0);
    expect(await shop.print(coded, { record_ids: [bad] })).toMatchObject({
      status: "failed",
      downloads: [],
      error: "None of the cards could be made.",
    });

    await shop.ok("PATCH", `/collections/people/records/${bad}`, { values: { staff_id: "3" } });
    expect(await names(await shop.finished((await shop.ok("POST", `/card-batches/${batch.id}/retry`)).id))).toEqual([
      "Bad code",
    ]);
    expect(await shop.ok("GET", "/issued-cards")).toHaveLength(2);
  });

  test("has private fields only for someone who may reveal them, whose download is guarded and logged", async () => {
    const secret = await shop.template([{ ...NAME, text: "{passport}" }]);
    await shop.person({ name: "Ana", passport: "X1234567" });
    const editor = await shop.as("editor");
    for (const path of ["/card-batches", "/card-preflights"])
      expect((await editor("POST", path, { template: secret })).status).toBe(403);
    const layout = await editor("POST", "/card-layouts", await shop.ok("GET", `/card-templates/${secret}`));
    expect(layout.body.data.sides.front[0].marks[0].clusters.map(({ text }) => text).join("")).not.toContain("23456");

    const batch = await shop.print(secret);
    expect((await editor("GET", batch.downloads[0].url)).status).toBe(403);
    expect(await names(batch)).toEqual(["X1234567"]);
    const { rows } = await pool().query("SELECT action, after FROM audit_events WHERE target_id = $1 ORDER BY id", [
      batch.id,
    ]);
    expect(rows).toMatchObject(
      ["create", "download"].map((verb) => ({
        action: `card_batches.${verb}`,
        after: { private_fields: ["passport"] },
      })),
    );
    expect((await pool().query("SELECT FROM card_batch_items item WHERE item::text LIKE '%X1234567%'")).rowCount).toBe(
      0,
    );
  });
});

test("a batch that could print nothing is refused with the reason", async () => {
  const refusal = async (input) => {
    const { status, body } = await shop.api("POST", "/card-batches", { template, ...input });
    return `${status} ${body.message}`;
  };
  expect(await refusal({})).toMatch(/^422 There are no records/);
  expect(await refusal({ record_ids: await (await cardShop()).people(1) })).toMatch(
    /^422 The record rec_\w+ is not in People/,
  );
  expect(await refusal({ outputs: ["tiff"] })).toMatch(/^422 .*pdf, sheets, archive/);
  expect(await refusal({ record_ids: Array(50_001).fill("x") })).toMatch(/^422 .*50,000/);
  expect(await refusal({ template: "tpl_none" })).toMatch(/^404 That card template/);
  expect(await shop.ok("GET", "/card-batches")).toEqual([]);
});

test("the preflight lists each kind of trouble by record, and warns of a loopback link", async () => {
  const checked = await shop.template([
    { ...NAME, overflow: "clip" },
    { type: "text", text: "{title}", required: true, ...BOX },
    { type: "text", text: "{department}", ...BOX },
    { type: "image", field: "photo", ...BOX, height: 40 },
    { type: "barcode", symbology: "ean13", text: "{staff_id}", ...BOX },
    { type: "qr", text: "{card.url}", ...BOX },
  ]);
  const good = {
    name: "Fine",
    title: "T",
    department: "D",
    staff_id: "400638133393",
    photo: await shop.file(solid("red").png().toBuffer()),
  };
  const troubles = {
    missing_photo: { photo: null },
    low_resolution: { photo: await shop.file(solid("red", 60, 60).png().toBuffer()) },
    required: { title: null },
    empty_field: { department: null },
    overflow: { name: "Long ".repeat(30) },
    missing_glyphs: { name: "😀" },
    bad_code: { staff_id: "4006381333930" },
  };
  await shop.person(good);
  const problems = [];
  for (const [kind, values] of Object.entries(troubles))
    problems.push({ kind, record_id: await shop.person({ ...good, ...values }) });
  expect(await shop.ok("POST", "/card-preflights", { template: checked })).toMatchObject({
    ...{ total: 8, ready_count: 6, blocked_count: 2, next_offset: null, problems },
    warnings: [expect.stringContaining("APP_URL")],
  });
  expect((await shop.ok("POST", "/card-preflights", { template })).warnings).toEqual([]);
});

test("outputs split into numbered parts, sheets only where one ends", async () => {
  await shop.people(21);
  const { downloads } = await shop.print(template, { outputs: ["pdf", "sheets", "archive"], dpi: 72 });
  const parts = [];
  for (const { kind, part, cards, url, size } of downloads) {
    const file = await shop.ok("GET", url);
    expect(file).toHaveLength(size);
    parts.push(
      [
        kind,
        part,
        cards,
        kind === "archive" ? (await JSZip.loadAsync(file)).file(/./).length : (await pageSizes(file)).length,
      ].join(" "),
    );
  }
  expect(parts).toEqual([
    "pdf 1 12 12",
    "pdf 2 9 9",
    "sheets 1 20 2",
    "sheets 2 1 1",
    "archive 1 12 24",
    "archive 2 9 18",
  ]);
  expect(downloads[1].name).toMatch(/part 2 of 2\.pdf$/);
});

test("outputs split by size too", async () => {
  await shop.people(2);
  cardSettings().CARD_PART_MEGABYTES = 1 / 2 ** 20;
  onTestFinished(() => void (cardSettings().CARD_PART_MEGABYTES = 1000));
  const { downloads } = await shop.print(template, { outputs: ["pdf", "archive"], dpi: 72 });
  expect(downloads.map(({ kind, cards }) => `${kind} ${cards}`)).toEqual(["pdf 1", "pdf 1", "archive 1", "archive 1"]);
});

test("a finished batch keeps only its outputs, and loses them when they expire", async () => {
  await shop.people(1);
  const batch = await shop.print(template);
  await jobsDone();
  expect(readdirSync(folderOf(batch))).toEqual(["pdf-1"]);
  await pool().query("UPDATE card_batches SET files_expire_at = now() WHERE id = $1", [batch.id]);
  expect((await shop.api("GET", batch.downloads[0].url)).body.message).toContain("no longer kept");
  await expireFilesJob.run({ actor: shop.workspace.owner, attempt: 1 }, {});
  expect(existsSync(folderOf(batch))).toBe(false);
  expect(await shop.ok("GET", `/card-batches/${batch.id}`)).toMatchObject({ status: "completed", downloads: [] });
});
