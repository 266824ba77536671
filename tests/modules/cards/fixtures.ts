import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { expect, vi } from "vitest";
import { samplePath } from "../../support/needs";
import { form, restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

export const BENCH_TEMPLATE = JSON.parse(await readFile("tests/bench/peers/template.json", "utf8"));
export const CR80 = { width_mm: 85.6, height_mm: 54 };

const TEXT_FIELDS = ["staff_id", "name", "title", "department"].map((key) => ({ key, type: "text" }));

export function solid(background, width = 400, height = 400) {
  return sharp({ create: { width, height, channels: 3, background } });
}

export async function pageSizes(pdf) {
  const pages = (await PDFDocument.load(pdf)).getPages();
  return pages.map((page) =>
    [page.getWidth(), page.getHeight()].map((points) => Number(((points / 72) * 25.4).toFixed(3))),
  );
}

/** A workspace with a `people` collection, driven through REST. Each helper fails the test if it is refused. */
export async function cardShop({ fields = [], workspace = undefined, url = undefined } = {}) {
  workspace ??= await createTestWorkspace();
  const api = restClient(await workspace.apiKey(), url);

  async function ok(method, path, body?) {
    const reply = await api(method, path, body);
    expect(reply.status, JSON.stringify(reply.body).slice(0, 500)).toBeLessThan(300);
    return Buffer.isBuffer(reply.body) ? reply.body : reply.body.data;
  }

  const all = [...TEXT_FIELDS, { key: "photo", type: "image" }, ...fields];
  await ok("POST", "/collections", { key: "people", name: "People", fields: all });

  const shop = {
    workspace,
    api,
    ok,
    as: async (role) => restClient(await workspace.apiKey(role), url),
    file: async (bytes, name = "file") =>
      (await ok("POST", "/files", form({ file: new File([await bytes], name) }))).id,
    person: async (values) => (await ok("POST", "/collections/people/records", { values })).id,
    async people(count) {
      const ids = [];
      for (let n = 1; n <= count; n++) ids.push(await shop.person({ name: `Person ${n}`, staff_id: `S${n}` }));
      return ids;
    },
    /** From the front's elements, or from any of a template's properties. */
    async template(design = BENCH_TEMPLATE) {
      const given = Array.isArray(design) ? { sides: { front: { elements: design } } } : design;
      return (await ok("POST", "/card-templates", { name: "Card", collection: "people", ...CR80, ...given })).id;
    },
    async finished(id) {
      const read = () => ok("GET", `/card-batches/${id}`);
      await vi.waitUntil(async () => (await read()).finished_at, { timeout: 100_000, interval: 50 });
      return read();
    },
    print: async (template, options = {}) =>
      shop.finished((await ok("POST", "/card-batches", { template, ...options })).id),
    download: (batch, kind = "pdf") => ok("GET", batch.downloads.find((file) => file.kind === kind).url),
    /** The PDF of one new person's card. */
    async card(design, values = { name: "Ana" }) {
      return shop.download(await shop.print(await shop.template(design), { record_ids: [await shop.person(values)] }));
    },
  };
  return shop;
}

/** Adds the twelve people of the sample roster with their photos. */
export async function addStaff(shop) {
  const rows = parse(await readFile(samplePath("rosters/staff.csv")), { bom: true, from: 2 });
  const staff = [];
  for (const [staff_id, name, title, department, , file] of rows) {
    const photo = file ? await shop.file(readFile(samplePath("photos", file)), file) : null;
    staff.push({ staff_id, name, file, id: await shop.person({ staff_id, name, title, department, photo }) });
  }
  return staff;
}
