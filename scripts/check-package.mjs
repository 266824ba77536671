// Packs Tungsten, installs the tarball in an empty folder as a stranger would, and uses it. Needs the npm registry.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { step } from "./checkout/steps.mjs";

const folder = mkdtempSync(join(tmpdir(), "tungsten-package-"));
chmodSync(folder, 0o755);
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

await step("Packing", ["npm", "pack", "--pack-destination", folder]);
const [tarball] = readdirSync(folder);
writeFileSync(join(folder, "package.json"), "{}");
// As npm does by default for the dependencies of a dependency.
await step("Installing without install scripts", ["npm", "install", "--ignore-scripts", "--no-audit", `./${tarball}`], {
  cwd: folder,
});

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address();
await once(probe.close(), "close");

const command = join(folder, "node_modules", ".bin", "tungsten");
const options = {
  cwd: folder,
  env: { PATH: process.env.PATH, PORT: String(port) },
  stdio: ["ignore", "pipe", "inherit"],
};
const server = spawn(command, ["start"], options);
const exited = once(server, "exit");

async function get(url, init) {
  const response = await fetch(new URL(url, `http://127.0.0.1:${port}`), init);
  assert.ok(response.ok, `${url} answered ${response.status}`);
  return response;
}

async function completed(path, headers) {
  for (let waited = 0; ; waited++) {
    const { data } = await (await get(path, { headers })).json();
    if (data.status === "completed") return data;
    assert.ok(
      waited < 300 && ["pending", "processing"].includes(data.status),
      `${path} is ${data.status}: ${data.error}`,
    );
    await sleep(1000);
  }
}

try {
  const [welcome] = await Promise.race([once(createInterface(server.stdout), "line"), exited]);
  const link = /http\S+/.exec(welcome)?.[0] ?? assert.fail("It printed no link.");
  const page = await (await get(link)).text();
  await get(/\/_next\/static\/[^"]+\.js/.exec(page)[0]);
  await get("/api/health");
  await get("/api/v1/openapi.json");

  // The sample data takes the worker through images, fonts and every module's own files.
  const create = ["workspace", "create", "check", "--owner", "owner@example.com", "--json"];
  const headers = { authorization: `Bearer ${JSON.parse(execFileSync(command, create, options)).api_key}` };
  await get("/api/v1/sample-data", { method: "POST", headers });
  await completed("/api/v1/sample-data", headers);
  const [batch] = (await (await get("/api/v1/card-batches", { headers })).json()).data;
  const { downloads, failed_count } = await completed(`/api/v1/card-batches/${batch.id}`, headers);
  assert.equal(failed_count, 0);
  assert.match(await (await get(downloads[0].url, { headers })).text(), /^%PDF/);
  assert.ok(existsSync(join(folder, ".data", "secrets")), "The data is not beside node_modules.");
} finally {
  server.kill("SIGTERM");
  await exited;
}
assert.equal(server.exitCode, 0);
console.log(`${tarball} starts in an empty folder, serves pages and REST, and prints cards.`);
