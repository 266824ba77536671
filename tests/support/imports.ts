import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import JSZip from "jszip";
import sharp from "sharp";
import { expect } from "vitest";
import { samplePath } from "./needs";
import { form, restClient } from "./rest";
import { createTestWorkspace } from "./workspace";

/** A ZIP of `{name: bytes}`. */
export function zipOf(files, options = {}) {
  const zip = new JSZip();
  for (const [name, bytes] of Object.entries(files)) zip.file(name, bytes);
  return zip.generateAsync({ type: "nodebuffer", ...options });
}

/** The photos that `rosters/staff.csv` names. */
export async function staffPhotos() {
  const names = Array.from({ length: 8 }, (_, i) => `Portrait_${i + 1}.jpg`);
  return zipOf(Object.fromEntries(names.map((name) => [name, readFile(samplePath("photos", name))])));
}

/** A photo that a test can recognise by its width. */
export function photo(width, format = "jpeg") {
  const create = { width, height: 10, channels: 3, background: "#a63" };
  return sharp({ create }).toFormat(format).toBuffer();
}

/** A fresh workspace and the REST calls that import tests repeat. The test runs a worker. */
export async function importer(settings?, baseUrl?) {
  const workspace = await createTestWorkspace(settings);

  function client(api) {
    /** Posts an import, into `people` unless told otherwise. */
    function send(contents, { photos = [], name = "table.csv", ...options } = {}) {
      const uploads = [photos].flat().map((each) => (each instanceof File ? each : new File([each], "photos.zip")));
      return api(
        "POST",
        "/imports",
        form({ collection: "people", file: new File([contents], name), photos: uploads, ...options }),
      );
    }

    async function until(id, isDone) {
      for (let waited = 0; waited < 100_000; waited += 20) {
        const { data } = (await api("GET", `/imports/${id}`)).body;
        if (isDone(data)) return data;
        await sleep(20);
      }
      throw new Error("The import did not get there.");
    }

    /** Imports and gives the report. */
    async function run(contents, options?) {
      const { status, body } = await send(contents, options);
      expect(status, body.message).toBe(202);
      const report = await until(body.data.id, (data) => data.finished_at && !data.photos_pending);
      expect(report.status, report.error).toBe("completed");
      return report;
    }

    async function records(key = "people") {
      const all = [];
      for (let page = 1; all.length === (page - 1) * 100; page++) {
        all.push(...(await api("GET", `/collections/${key}/records?per_page=100&page=${page}`)).body.data);
      }
      return all;
    }

    async function succeed(method, path, input?) {
      const { status, body } = await api(method, path, input);
      expect(status, body.message).toBeLessThan(300);
      return body.data ?? body;
    }

    return {
      api,
      send,
      until,
      run,
      records,
      succeed,
      values: async (key?) => (await records(key)).map((record) => record.values),
      define: (fields, key = "people") => succeed("POST", "/collections", { key, name: key, fields }),
      add: (values, key = "people") => succeed("POST", `/collections/${key}/records`, { values }),
      types: async (key = "people") =>
        Object.fromEntries(
          (await succeed("GET", `/collections/${key}`)).fields.map((field) => [field.key, field.type]),
        ),
    };
  }

  const as = async (role) => client(restClient(await workspace.apiKey(role), baseUrl));
  return { ...(await as("owner")), as, workspace };
}
