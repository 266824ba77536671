import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { readJson } from "./steps.mjs";

export function client(baseUrl, key) {
  const headers = { authorization: `Bearer ${key}` };

  async function get(url, init = {}) {
    const response = await fetch(new URL(url, baseUrl), { ...init, headers: { ...headers, ...init.headers } });
    const text = await response.text();
    assert.ok(response.ok, `${url} answered ${response.status}: ${text.slice(0, 300)}`);
    return text;
  }

  const read = async (path, init) => JSON.parse(await get(`/api/v1${path}`, init)).data;

  function post(path, body = {}) {
    const json = { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
    return read(path, { method: "POST", ...(body instanceof FormData ? { body } : json) });
  }

  async function completed(path) {
    for (let waited = 0; ; waited++) {
      const work = await read(path);
      if (work.status === "completed") return work;
      assert.ok(
        waited < 1500 && ["pending", "processing"].includes(work.status),
        `${path} is ${work.status}: ${work.error}`,
      );
      await sleep(200);
    }
  }

  return { get, read, post, completed };
}

export async function doMainJob({ get, read, post, completed }, slug) {
  const { default: sharp } = await import("sharp");
  const photo = await sharp({ create: { width: 300, height: 400, channels: 3, background: "#a63" } })
    .jpeg()
    .toBuffer();
  const upload = new FormData();
  upload.set("collection", "staff");
  upload.set(
    "file",
    new File(["Name,Title,Department,Staff ID,Photo\nمثال Example,Teacher,Art,007,007.jpg"], "staff.csv"),
  );
  upload.set("photos", new File([photo], "007.jpg"));
  assert.equal((await completed(`/imports/${(await post("/imports", upload)).id}`)).created, 1);

  const template = await post("/card-templates", {
    ...readJson("tests/bench/peers/template.json"),
    collection: "staff",
  });
  const batch = await completed(`/card-batches/${(await post("/card-batches", { template: template.id })).id}`);
  assert.equal(batch.completed_count, 1);
  assert.match(await get(batch.downloads[0].url), /^%PDF/);

  const campaign = await post("/campaigns", { name: "Launch", rewards: [{ type: "coins", amount: 5 }] });
  await completed(`/code-batches/${(await post(`/campaigns/${campaign.id}/codes`, { count: 1 })).id}`);
  const [{ code }] = await read(`/campaigns/${campaign.id}/codes`);
  assert.match(await get(`/w/${slug}/api/redeem/${code}`), /coins/);
}

/** The sample data takes the worker through every module, and the pages show whether their own files were packed. */
export async function visitSamples({ get, read, post, completed }, slug) {
  await post("/sample-data");
  await completed("/sample-data");
  for (const { id } of await read("/card-batches"))
    assert.equal((await completed(`/card-batches/${id}`)).failed_count, 0);
  assert.notDeepEqual(await read("/handbook/search?q=cards&locale=en"), []);
  for (const path of ["/api/health", "/api/v1/openapi.json", "/api/docs", `/w/${slug}`]) {
    const assets = (await get(path)).matchAll(/<(?:script|img|link rel="stylesheet")[^>]* (?:src|href)="(\/[^"]+)"/g);
    for (const [, asset] of assets) await get(asset.replaceAll("&amp;", "&"));
  }
}
