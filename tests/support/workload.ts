import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { expect } from "vitest";
import { zipOf } from "./imports";
import { form } from "./rest";

const TEMPLATE = JSON.parse(readFileSync(new URL("../bench/peers/template.json", import.meta.url), "utf8"));

export const staffId = (index) => `S${String(index).padStart(6, "0")}`;

/** The main job as an outside program does it, over any REST client. Everyone in it is invented. */
export function workload(api) {
  async function ok(...call) {
    const { status, body } = await api(...call);
    expect(status, body.message).toBeLessThan(300);
    return body.data ?? body;
  }

  /** Waits for long work, through any spell in which the server does not answer. */
  async function finished(path, seconds = 110) {
    for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(100)) {
      const work = (await api("GET", path).catch(() => null))?.body.data;
      if (!work || ["pending", "processing"].includes(work.status) || work.photos_pending) continue;
      expect(work.status, `${path}: ${work.error}`).toBe("completed");
      return work;
    }
    throw new Error(`${path} did not finish.`);
  }

  /** The first `photos` people each get a photo of their own. Returns the import's path. */
  async function startImport(collection, count, photos = count) {
    const rows = Array.from({ length: count }, (_, i) => {
      return `Person ${i},Teacher,Science,${staffId(i)},${i < photos ? `${staffId(i)}.jpg` : ""}`;
    });
    const pictures = Array.from({ length: photos }, (_, i) => {
      const create = { width: 600, height: 800, channels: 3, background: { r: i % 256, g: (i >> 8) * 8, b: 99 } };
      return [`${staffId(i)}.jpg`, sharp({ create }).jpeg().toBuffer()];
    });
    const file = new File([["Name,Title,Department,Staff ID,Photo", ...rows].join("\n")], "people.csv");
    const zip = new File([await zipOf(Object.fromEntries(pictures))], "photos.zip");
    return `/imports/${(await ok("POST", "/imports", form({ collection, file, photos: zip }))).id}`;
  }

  /** Returns the batch's path. */
  async function startBatch(collection, options = {}) {
    const template = await ok("POST", "/card-templates", { ...TEMPLATE, name: randomUUID(), collection });
    return `/card-batches/${(await ok("POST", "/card-batches", { template: template.id, ...options })).id}`;
  }

  async function makeCodes(count) {
    await ok("PATCH", "/workspace", { redeem_rate_limit: "1000000,1" });
    const campaign = await ok("POST", "/campaigns", { name: "Launch", rewards: [{ type: "coins", amount: 5 }] });
    await finished(`/code-batches/${(await ok("POST", `/campaigns/${campaign.id}/codes`, { count })).id}`);
    const lines = String(await ok("GET", `/campaigns/${campaign.id}/codes/export`))
      .trim()
      .split(/\r?\n/);
    return lines.slice(1).map((line) => line.split(",")[0]);
  }

  return { ok, finished, startImport, startBatch, makeCodes };
}
