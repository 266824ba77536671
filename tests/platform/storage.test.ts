import { createHash, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { newId } from "@/lib/core/ids";
import { mapLimited } from "@/lib/core/map-limited";
import { env } from "@/lib/platform/env";
import { checkDependencies } from "@/lib/platform/health";
import { outageOf } from "@/lib/platform/outage";
import { diskStorage } from "@/lib/platform/storage/disk";
import { guarded } from "@/lib/platform/storage/guard";
import { s3Storage } from "@/lib/platform/storage/s3";
import { startS3 } from "../support/s3";
import { sparePort } from "../support/ports";

let s3;
beforeAll(async () => void (s3 = await startS3()));
afterAll(() => s3.stop());

function bucket(folder, changes = {}) {
  const credentials = { accessKeyId: s3.env.S3_ACCESS_KEY_ID, secretAccessKey: s3.env.S3_SECRET_ACCESS_KEY };
  const place = { bucket: s3.env.S3_BUCKET, prefix: "instance/", endpoint: s3.env.S3_ENDPOINT, region: "us-east-1" };
  return s3Storage({ ...place, forcePathStyle: true, credentials, ...changes }, folder);
}

async function brokenDisk() {
  const path = join(env().DATA_DIR, newId("ws"));
  await mkdir(env().DATA_DIR, { recursive: true });
  await writeFile(path, "a file where the folder should be");
  return diskStorage(path);
}

async function keysOf(storage, prefix) {
  const keys = [];
  for await (const { key } of storage.list(prefix)) keys.push(key);
  return keys.sort();
}

describe.for([
  ["disk", (folder) => diskStorage(join(env().DATA_DIR, folder)), brokenDisk],
  ["S3", bucket, async () => bucket("ws", { endpoint: `http://127.0.0.1:${await sparePort()}` })],
])("files on %s", ([, make, makeBroken]) => {
  const fresh = () => guarded(make(newId("ws")));

  test("come back as they were put, and a missing one is null", async () => {
    const [storage, bytes] = [fresh(), randomBytes(5000)];
    expect(await storage.put("a/b", bytes)).toBe(5000);
    await storage.cache("empty", Buffer.alloc(0));
    expect(await storage.read("a/b")).toEqual(bytes);
    expect(await storage.read("empty")).toHaveLength(0);
    const { size, body } = await storage.open("a/b");
    expect([size, await buffer(body)]).toEqual([5000, bytes]);
    const part = await storage.open("a/b", { start: 10, end: 19 });
    expect([part.size, await buffer(part.body)]).toEqual([10, bytes.subarray(10, 20)]);
    expect([await storage.read("a/c"), await storage.open("a/c")]).toEqual([null, null]);
  });

  test("can be streamed in at a length that is not known ahead", async () => {
    const [storage, hash] = [fresh(), createHash("sha256")];
    async function* chunks() {
      for (let i = 0; i < 18; i++) {
        const chunk = randomBytes(2 ** 20);
        hash.update(chunk);
        yield chunk;
      }
    }
    expect(await storage.put("large", chunks())).toBe(18 * 2 ** 20);
    const kept = await storage.withLocalFile("large", (path) => readFile(path));
    expect(createHash("sha256").update(kept).digest("hex")).toBe(hash.digest("hex"));
  });

  test("are left as they were by a stream that breaks, whose error is not taken for an outage", async () => {
    const storage = fresh();
    await storage.put("kept", Buffer.from("before"));
    async function* breaking() {
      yield Buffer.from("half");
      throw new RangeError("made by the test");
    }
    await expect(storage.put("kept", breaking())).rejects.toThrow(RangeError);
    await expect(storage.withLocalFile("kept", () => Promise.reject(new RangeError()))).rejects.toThrow(RangeError);
    expect(String(await storage.read("kept"))).toBe("before");
    expect(await keysOf(storage, "")).toEqual(["kept"]);
  });

  test("are lent as they are now, not as they were last lent", async () => {
    const storage = fresh();
    for (const text of ["first", "second"]) {
      await storage.put("table", Buffer.from(text));
      expect(await storage.withLocalFile("table", (path) => readFile(path, "utf8"))).toBe(text);
    }
  });

  test("are removed by key or folder, and never with a neighbour whose name begins alike", async () => {
    const id = newId("ws");
    const [storage, neighbour] = [guarded(make(id)), guarded(make(`${id}x`))];
    for (const key of ["a/1", "a/deep/2", "ab/3", "b", "b2"]) await storage.put(key, Buffer.from(key));
    await neighbour.put("a/1", Buffer.from("theirs"));
    expect(await keysOf(storage, "a")).toEqual(["a/1", "a/deep/2"]);
    for (const key of ["a", "b", "never-there"]) await storage.remove(key);
    expect(await keysOf(storage, "")).toEqual(["ab/3", "b2"]);
    await storage.remove("");
    expect([await keysOf(storage, ""), await keysOf(neighbour, "")]).toEqual([[], ["a/1"]]);
    await expect(storage.read(`../${id}x/a/1`)).rejects.toThrow("cannot leave its workspace");
  });

  test("are all listed when there are more than a page of them", async () => {
    const [storage, keys] = [fresh(), Array.from({ length: 1005 }, (_, i) => `many/${i}`)];
    await mapLimited(keys, 16, (key) => storage.cache(key, Buffer.from("x")));
    expect(await keysOf(storage, "many")).toEqual(keys.sort());
  });

  test("report an outage when their store fails, and never a missing file", async () => {
    const storage = guarded(await makeBroken());
    const attempts = [
      storage.put("a", Buffer.from("x")),
      storage.read("a"),
      storage.withLocalFile("a", async () => "lent"),
      keysOf(storage, "a"),
    ];
    expect(await Promise.all(attempts.map((attempt) => attempt.catch(outageOf)))).toEqual(Array(4).fill("storage"));
  });
});

test("a bucket that does not exist is an outage too", async () => {
  const storage = guarded(bucket("ws", { bucket: "no-such-bucket" }));
  expect(await storage.read("a").catch(outageOf)).toBe("storage");
});

test("the readiness check writes at first and after a failure, and otherwise only reads", async () => {
  const folder = join(env().DATA_DIR, "files", "probe");
  async function check() {
    const found = [(await checkDependencies()).storage, existsSync(folder)];
    await rm(folder, { recursive: true, force: true });
    return found;
  }
  expect(await check()).toEqual([true, true]);
  expect(await check()).toEqual([true, false]);
  await writeFile(folder, "a file where the folder should be");
  expect((await check())[0]).toBe(false);
  expect(await check()).toEqual([true, true]);
});
