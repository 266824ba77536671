import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { unscoped } from "@/lib/platform/db/client";
import { createDatabase } from "../support/database";
import { lacks } from "../support/needs";
import { startRedis } from "../support/redis";
import { createTestWorkspace } from "../support/workspace";
import { databasePid, emptyFolder, tungsten } from "./command";
import { sparePort } from "../support/ports";

const { DATABASE_URL, DATA_DIR } = process.env;
const here = (env = {}) => ({ cwd: DATA_DIR, env: { DATABASE_URL, DATA_DIR, ...env } });
const create = (slug) => ["workspace", "create", slug, "--owner", "head@example.com", "--json"];

test("commands run together with no server, print only their result, and leave nothing running", async () => {
  const cwd = await emptyFolder();
  const runs = await Promise.all(["north", "south"].map((slug) => tungsten(create(slug), { cwd })));
  expect(runs.map(({ stdout, stderr }) => (stdout ? JSON.parse(stdout) : stderr))).toEqual(
    ["north", "south"].map((workspace) => ({
      workspace,
      api_key: expect.any(String),
      invite_url: expect.stringMatching(/^http:\/\/127\.0\.0\.1:3000\//),
    })),
  );
  expect(databasePid(cwd)).toBeUndefined();

  const again = await tungsten(create("north"), { cwd });
  expect(again).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(/^.+\n$/) });
  expect(databasePid(cwd)).toBeUndefined();
});

test("demo loads the sample data with no worker", async () => {
  const { id, slug } = await createTestWorkspace();
  const { stdout, stderr } = await tungsten(["demo", "--workspace", slug], here());
  expect(stdout, stderr).toContain(`/admin/${slug}`);
  expect(await unscoped().workspace.findUnique({ where: { id } })).toMatchObject({ sample_status: "completed" });
});

test("an operator can verify an address and issue a password reset", async () => {
  const { owner } = await createTestWorkspace();
  const where = { id: owner.id };
  const { email } = await unscoped().user.update({
    where,
    data: { verified_at: null, confined_to_id: owner.workspace.id, password_hash: "chosen by an inviter" },
  });
  const [verified, reset] = await Promise.all(
    ["verify", "reset-password"].map((command) => tungsten(["user", command, email], here())),
  );
  expect(verified.stdout.split("\n")).toEqual([
    `${email} is now verified.`,
    expect.stringMatching(/^http:\S+\/reset-password\/\S+$/),
    "",
  ]);
  expect(reset.stdout).toMatch(/^http:\S+\/reset-password\/\S+\n$/);
  expect(await unscoped().user.findUnique({ where })).toMatchObject({
    verified_at: expect.any(Date),
    reset_token_hash: expect.any(String),
  });
});

describe("doctor", () => {
  async function doctor({ cwd, env }) {
    const { code, stdout } = await tungsten(["doctor", "--json"], { cwd, env: { PORT: await sparePort(), ...env } });
    return { code, ...Object.fromEntries(JSON.parse(stdout).map(({ check, ...finding }) => [check, finding])) };
  }

  test("passes a fresh folder without creating a database in it", async () => {
    const cwd = await emptyFolder();
    expect(await doctor({ cwd })).toMatchObject({ code: 0, database: { status: "ok" }, port: { status: "ok" } });
    expect(existsSync(join(cwd, ".data/postgres"))).toBe(false);
  });

  test.skipIf(lacks("redis-server"))("says what to do about pending migrations and a stopped Redis", async () => {
    const [database, redis] = [await createDatabase({ migrated: false }), await startRedis()];
    onTestFinished(() => Promise.all([database.drop(), redis.stop()]));
    const options = here({ DATABASE_URL: database.url, REDIS_URL: redis.url });
    expect(await doctor(options)).toMatchObject({
      code: 0,
      database: { status: "warning", message: expect.stringContaining("tungsten migrate") },
      redis: { status: "ok" },
    });

    expect((await tungsten(["migrate"], options)).stdout).toContain("Applied 0001_foundation");
    await redis.stop();
    expect(await doctor(options)).toMatchObject({
      code: 1,
      database: { message: expect.not.stringContaining("tungsten migrate") },
      redis: { status: "problem", message: expect.stringContaining("REDIS_URL") },
    });
  });
});
