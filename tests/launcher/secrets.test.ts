import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { getWidgetSettings, updateWidgetSettings } from "@/lib/modules/support/server";
import { createEndpoint, revealSecret, rotateSecret } from "@/lib/modules/webhooks/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool, unscoped } from "@/lib/platform/db/client";
import { countSecrets, reencryptSecrets } from "@/lib/platform/directory/stored-secrets";
import { env } from "@/lib/platform/env";
import { SECRET_COLUMNS } from "@/lib/platform/secret-columns";
import { addEncryptionKey, decrypt, encrypt, keyFor, unseal } from "@/lib/platform/secrets";
import { createTestWorkspace } from "../support/workspace";
import { emptyFolder, tungsten } from "./command";

const { DATA_DIR, DATABASE_URL } = process.env;
const run = (args, settings = {}) => tungsten(args, { cwd: DATA_DIR, env: { DATA_DIR, DATABASE_URL, ...settings } });
const { owner } = await createTestWorkspace();
const endpoint = await createEndpoint.call(owner, {
  url: "https://game.example",
  events: ["code.redeemed"],
  enabled: false,
});
const webhookSecret = async () => (await revealSecret.call(owner, { id: endpoint.id })).secret;

test("all code that stores what it encrypts has its columns listed, and they exist", async () => {
  const files = readdirSync("lib", { recursive: true }).filter((file) => file.endsWith(".ts"));
  const callers = files.filter((file) => /\bencrypt\(/.test(readFileSync(join("lib", file), "utf8")));
  const isListed = (file) => SECRET_COLUMNS.some((place) => file.startsWith(`${place.owner}/`));
  const unlisted = callers.filter((file) => !isListed(file));
  expect(unlisted.sort()).toEqual(["platform/directory/stored-secrets.ts", "platform/secrets.ts"]);
  expect(await countSecrets()).toEqual({ current: 1, earlier: 0, unreadable: {} });
});

test("the command moves every secret to a new key while another process reads and replaces them", async () => {
  await unscoped().user.update({ where: { id: owner.id }, data: { totp_secret: encrypt("JBSWY3DP") } });
  await updateWidgetSettings.call(owner, { api_key: "rqd_pk_invented", signing_secret: "hush" });
  const [old, sessions] = [encrypt("kept in a backup"), keyFor("sessions")];

  let result;
  const running = run(["secrets", "rotate"]).then((ended) => (result = ended));
  while (!result) {
    const { secret } = await rotateSecret.call(owner, { id: endpoint.id });
    expect(await webhookSecret()).toBe(secret);
  }
  expect(await running).toMatchObject({ code: 0, stdout: expect.stringContaining("current key: 5.") });
  expect(await countSecrets()).toEqual({ current: 5, earlier: 0, unreadable: {} });
  expect(decrypt((await unscoped().user.findUnique({ where: { id: owner.id } })).totp_secret)).toBe("JBSWY3DP");
  expect(unseal(old)).toEqual({ text: "kept in a backup", current: false });
  expect(keyFor("sessions")).toEqual(sessions);
});

test("a secret that an open transaction encrypted with the old key is waited for", async () => {
  const [entered, release] = [{}, {}];
  for (const gate of [entered, release]) gate.opened = new Promise((resolve) => (gate.open = resolve));
  const writing = inWorkspace(owner, async ({ db }) => {
    const signing_secret = encrypt("late");
    entered.open();
    await release.opened;
    await db.supportWidget.updateMany({ data: { signing_secret } });
  });
  await entered.opened;
  addEncryptionKey();
  const rotating = reencryptSecrets();
  const polled =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE '%xact_start <%' AND pid <> pg_backend_pid()";
  const watcher = await pool().connect();
  await expect.poll(async () => (await watcher.query(polled)).rowCount).toBeGreaterThan(0);
  watcher.release();
  release.open();
  await Promise.all([writing, rotating]);
  const { signing_secret } = await unscoped().supportWidget.findFirst();
  expect(unseal(signing_secret)).toEqual({ text: "late", current: true });
});

test("with keys in the environment, secrets move to ENCRYPTION_KEY, and a missing key harms nothing", async () => {
  const [ENCRYPTION_KEY, before] = ["a new key of thirty-two characters", await webhookSecret()];
  expect(await run(["secrets", "rotate"], { ENCRYPTION_KEY })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("secrets reencrypt"),
  });
  expect((await run(["secrets", "reencrypt"], { ENCRYPTION_KEY })).stdout).toContain("encrypted again: 5.");
  await expect(webhookSecret()).rejects.toThrow(/tungsten doctor/);
  expect((await getWidgetSettings.call(owner, {})).api_key_source).toBe("workspace");

  const elsewhere = await emptyFolder();
  const lost = await run(["secrets", "rotate"], { DATA_DIR: elsewhere });
  expect(lost).toMatchObject({ code: 1, stderr: expect.stringContaining("1 in users.totp_secret") });
  expect(readdirSync(join(elsewhere, "secrets"))).toEqual(["app"]);
  const findings = JSON.parse((await run(["doctor", "--json"])).stdout);
  expect(findings.find(({ check }) => check === "secrets").status).toBe("problem");

  env().ENCRYPTION_KEY_FALLBACKS = [ENCRYPTION_KEY];
  expect(await webhookSecret()).toBe(before);
});
