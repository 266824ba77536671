import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, tungsten } from "./command";
import { sparePort } from "../support/ports";

test.for([
  ["PORT", "eighty"],
  ["TRUST_PROXY", "true"],
  ["APP_URL", "tungsten.example.org"],
  ["DATABASE_URL", "mysql://user:hunter2@127.0.0.1/db"],
  ["DATA_DIR", "a-file/data"],
  ["S3_BUCKET", "https://photos.example.org"],
  ["S3_BUCKET", "without-keys"],
  ["QUOTA_RECORDS", "many"],
  ["METRICS_TOKEN", "short"],
])("a bad %s gets one line that names it and gives away no password", async ([name, value]) => {
  const cwd = await emptyFolder();
  await writeFile(join(cwd, "a-file"), "");
  const { code, stdout, stderr } = await tungsten(["start"], { cwd, env: { [name]: value } });
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(new RegExp(`^${name} .*\\.\n$`));
  expect(stderr).not.toContain("hunter2");
});

test("a database that refuses the password gets one line", async () => {
  const DATABASE_URL = Object.assign(new URL(process.env.DATABASE_URL), { password: "hunter2" }).href;
  const env = { DATABASE_URL, PORT: String(await sparePort()) };
  expect(await tungsten(["start"], { cwd: await emptyFolder(), env })).toMatchObject({
    code: 1,
    stderr: 'The database in DATABASE_URL cannot be reached: password authentication failed for user "tungsten".\n',
  });
});

test("a Redis that is not there gets one line", async () => {
  const env = { REDIS_URL: `redis://127.0.0.1:${await sparePort()}`, PORT: String(await sparePort()) };
  const { code, stderr } = await tungsten(["start"], { cwd: await emptyFolder(), env });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^The Redis in REDIS_URL cannot be reached: .*ECONNREFUSED.*\n$/),
  ]);
});

test("a mistaken SMTP_URL stops the start, and its password is not repeated", async () => {
  const env = { DATABASE_URL: process.env.DATABASE_URL, SMTP_URL: "https://user:hunter2@127.0.0.1" };
  expect(await tungsten(["migrate"], { cwd: await emptyFolder(), env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^[^\n]*SMTP_URL must be a URL such as smtp:\/\/user:password@host:587\.\n$/),
  });
});

test("settings can be kept in .env, and the environment wins", async () => {
  const cwd = await emptyFolder();
  await writeFile(join(cwd, ".env"), `DATABASE_URL=${process.env.DATABASE_URL}\nPORT=eighty\n`);
  expect((await tungsten(["migrate"], { cwd })).stderr).toContain("PORT must be");
  expect((await tungsten(["migrate"], { cwd, env: { PORT: "3000" } })).stdout).toBe("The database is up to date.\n");
});
