import { createWriteStream, existsSync } from "node:fs";
import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Writable } from "node:stream";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { modules } from "@/lib/modules/registry";
import { createBackup } from "@/lib/platform/backup/create-backup";
import { verifyBackup } from "@/lib/platform/backup/verify-backup";
import { withOwnConnection } from "@/lib/platform/db/catalogue";
import { unscoped } from "@/lib/platform/db/client";
import { applyMigrations, knownMigrations, migrate } from "@/lib/platform/db/migrate";
import { env } from "@/lib/platform/env";
import { startWorker } from "@/lib/platform/queue/worker";
import { decrypt, instanceKeys } from "@/lib/platform/secrets";
import { emptyFolder, tungsten } from "../launcher/command";
import { fileContents, tableContents } from "../support/contents";
import { createDatabase } from "../support/database";
import { photo } from "../support/imports";
import { form, restClient } from "../support/rest";
import { startS3 } from "../support/s3";
import { jobsDone } from "../support/worker";
import { workload } from "../support/workload";
import { createTestWorkspace } from "../support/workspace";

const AWKWARD = 'Tab\there, back\\slash \\N, "quotes" and\na new line: محمد 😀';
const source = { DATA_DIR: process.env.DATA_DIR, DATABASE_URL: process.env.DATABASE_URL };
const archive = join(source.DATA_DIR, "backup.tar");
let job, school;

async function run(args, settings) {
  const { code, stdout, stderr } = await tungsten(args, { env: settings, cwd: settings.DATA_DIR });
  return { code, said: stdout + stderr };
}

async function succeed(args, settings) {
  const { code, said } = await run(args, settings);
  expect(code, said).toBe(0);
  return said;
}

async function emptyInstance(options = { migrated: false }) {
  const database = await createDatabase(options);
  onTestFinished(database.drop);
  return { DATA_DIR: await emptyFolder(), DATABASE_URL: database.url };
}

async function everythingIn({ DATA_DIR, DATABASE_URL }) {
  const { rate_limits: _counters, ...tables } = await tableContents(DATABASE_URL);
  const files = Object.entries(await fileContents(DATA_DIR)).filter(([path]) => !path.includes("/renditions/"));
  const shape = await withOwnConnection(DATABASE_URL, (client) =>
    client.query(`SELECT conname || pg_get_constraintdef(oid) AS item FROM pg_constraint WHERE connamespace = 'public'::regnamespace
      UNION ALL SELECT tgrelid::regclass || tgname || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
      UNION ALL SELECT sequencename || ' ' || last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1`),
  );
  return { tables, files: Object.fromEntries(files), shape: shape.rows };
}

beforeAll(async () => {
  const worker = startWorker(modules);
  school = await createTestWorkspace();
  job = workload(restClient(await school.apiKey()));
  await job.ok("POST", "/sample-data");
  await job.finished("/sample-data");
  await job.ok("POST", "/collections", { key: "notes", name: "Notes", fields: [{ key: "text", type: "long_text" }] });
  await job.ok("POST", "/collections/notes/records", { values: { text: AWKWARD } });
  await createTestWorkspace({ name: "Another club" });
  await jobsDone();
  await worker.stop();
  await createBackup(createWriteStream(archive));
});

test("everything comes back the same after a move to the embedded database, through S3, and out again", async () => {
  const before = await everythingIn(source);
  expect(Object.keys(before.files).length).toBeGreaterThan(10);
  expect(Object.values(before.tables).filter((rows) => rows.length).length).toBeGreaterThan(25);

  const s3 = await startS3();
  onTestFinished(s3.stop);
  const embedded = { DATA_DIR: await emptyFolder(), ...s3.env };
  expect(await succeed(["restore", archive], embedded)).toContain("workspaces: 2");
  expect(existsSync(join(embedded.DATA_DIR, "files"))).toBe(false);
  await succeed(["backup", "second.tar"], embedded);
  expect((await stat(join(embedded.DATA_DIR, "second.tar"))).mode & 0o777).toBe(0o600);

  const external = await emptyInstance();
  await succeed(["restore", join(embedded.DATA_DIR, "second.tar")], external);
  expect(await everythingIn(external)).toEqual(before);
  expect(await readFile(join(external.DATA_DIR, "secrets", "app"), "utf8")).toBe(instanceKeys().app);
});

test("an instance that has a secret of its own gets the stored secrets under it", async () => {
  const target = { ...(await emptyInstance({ migrated: true })), APP_SECRET: "another-instance-has-another-secret" };
  await succeed(["restore", archive], target);
  const secretIn = async (url) => JSON.parse((await tableContents(url)).webhook_endpoints[0]).secret;
  const [original, restored] = [await secretIn(source.DATABASE_URL), await secretIn(target.DATABASE_URL)];
  expect(() => decrypt(restored)).toThrow();
  env().ENCRYPTION_KEY_FALLBACKS.push(target.APP_SECRET);
  expect(decrypt(restored)).toBe(decrypt(original));
});

test("a backup of an earlier version is migrated as it is restored, and making it migrates nothing", async () => {
  const [earlier, target] = [await emptyInstance(), await emptyInstance({ migrated: true })];
  await withOwnConnection(earlier.DATABASE_URL, async (client) => {
    await applyMigrations(client, (await knownMigrations()).slice(0, 10));
    await client.query("INSERT INTO workspaces (id, slug, name) VALUES ('ws_old', 'old', 'Old school')");
  });
  await succeed(["backup", "old.tar"], earlier);
  expect((await tableContents(earlier.DATABASE_URL)).workspaces[0]).not.toContain("suspended");
  await succeed(["restore", join(earlier.DATA_DIR, "old.tar")], target);
  const { workspaces } = await tableContents(target.DATABASE_URL);
  expect(workspaces.map((row) => JSON.parse(row))).toMatchObject([{ name: "Old school", suspended: false }]);
  expect(await migrate(target.DATABASE_URL)).toEqual([]);
});

test("a damaged backup, another kind of file and an instance in use are refused, and nothing is touched", async () => {
  const [bytes, target] = [await readFile(archive), await emptyInstance()];
  const flipped = Buffer.from(bytes);
  flipped[bytes.indexOf("JFIF") >= 0 ? bytes.indexOf("JFIF") : bytes.indexOf("%PDF")] ^= 1;
  const edited = (from, to) => Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");
  for (const [contents, words] of [
    [bytes.subarray(0, bytes.length >> 1), "is damaged"],
    [flipped, "do not match its checksum"],
    [Buffer.from("name,class\n".repeat(100)), "is not a Tungsten backup"],
    [edited('"format": 1', '"format": 9'), "from a newer Tungsten"],
    [edited("0002_team", "9999_next"), "9999_next"],
  ]) {
    await writeFile(join(target.DATA_DIR, "given.tar"), contents);
    expect(await run(["restore", "given.tar"], target)).toEqual({ code: 1, said: expect.stringContaining(words) });
  }
  for (const [contents, words] of [
    ["", "is empty"],
    [bytes.subarray(0, 600), "is damaged"],
    [Buffer.from(`\uFEFF${bytes.toString("latin1", 0, 5000)}`, "utf16le"), "was saved as text"],
  ]) {
    await writeFile(join(target.DATA_DIR, "given.tar"), contents);
    await expect(verifyBackup(join(target.DATA_DIR, "given.tar"))).rejects.toThrow(words);
  }
  expect([await tableContents(target.DATABASE_URL), await readdir(target.DATA_DIR)]).toEqual([{}, ["given.tar"]]);

  const before = await everythingIn(source);
  expect(await run(["restore", archive], source)).toEqual({ code: 1, said: expect.stringContaining("already has") });
  expect(await everythingIn(source)).toEqual(before);
  expect(await run(["backup", "empty.tar"], target)).toEqual({ code: 1, said: expect.stringContaining("is empty") });
  expect(await readdir(target.DATA_DIR)).toEqual(["given.tar"]);
});

test("a database that another program uses is refused, and keeps its rows", async () => {
  const target = await emptyInstance();
  await withOwnConnection(target.DATABASE_URL, (client) => client.query("CREATE TABLE invoices AS SELECT 7 AS total"));
  expect(await run(["restore", archive], target)).toEqual({ code: 1, said: expect.stringContaining("invoices") });
  expect(await tableContents(target.DATABASE_URL)).toEqual({ invoices: [expect.stringContaining("7")] });
});

test("what changes during a backup is left out of it, and a file deleted meanwhile is still in it", async () => {
  const { id } = await job.ok("POST", "/files", form({ file: new File([await photo(33)], "leaving.jpg") }));
  const path = join(source.DATA_DIR, "files", school.id, "originals", id);
  const before = await everythingIn(source);
  const chunks = [];
  const output = new Writable({
    highWaterMark: 1,
    async write(chunk, _encoding, done) {
      if (chunks.push(chunk) === 1) {
        await job.ok("DELETE", `/files/${id}`);
        await job.ok("POST", "/collections/notes/records", { values: { text: "Too late" } });
        expect(existsSync(path)).toBe(true);
      }
      done();
    },
  });
  await createBackup(output);

  const target = await emptyInstance();
  await writeFile(join(target.DATA_DIR, "running.tar"), Buffer.concat(chunks));
  await succeed(["restore", "running.tar"], target);
  expect(await everythingIn(target)).toEqual(before);

  await createBackup(createWriteStream(join(target.DATA_DIR, "next.tar")));
  const next = await readFile(join(target.DATA_DIR, "next.tar"));
  expect([existsSync(path), next.includes(`${school.id}/originals/${id}`)]).toEqual([true, false]);
  expect(Buffer.concat(chunks).includes(`${school.id}/originals/${id}`)).toBe(true);

  await unscoped().rateLimit.deleteMany();
  onTestFinished(startWorker(modules).stop);
  await expect.poll(() => existsSync(path)).toBe(false);
});
