// npm run test:package [-- git]: installs Tungsten in an empty folder as a stranger would, from its tarball or from
// the last commit by a git URL, and uses it. Needs the npm registry.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { ROOT, step } from "./checkout/steps.mjs";
import { client, doMainJob, visitSamples } from "./checkout/use-package.mjs";

const folder = mkdtempSync(join(tmpdir(), "tungsten-package-"));
chmodSync(folder, 0o755);
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

async function fromTarball() {
  await step("Packing", ["npm", "pack", "--pack-destination", folder]);
  // Without install scripts, which npm may block in a dependency.
  return ["--ignore-scripts", `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`];
}

function fromGit() {
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
  return [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${commit}`];
}

const source = process.argv[2] === "git" ? fromGit() : await fromTarball();
writeFileSync(join(folder, "package.json"), "{}");
await step(`Installing ${source.at(-1)}`, ["npm", "install", "--no-audit", "--prefer-offline", ...source], {
  cwd: folder,
});

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address();
await once(probe.close(), "close");

const options = {
  cwd: folder,
  env: { PATH: process.env.PATH, HOME: process.env.HOME, PORT: String(port) },
  stdio: ["ignore", "pipe", "inherit"],
};
const npx = (...args) => ["npx", ["--no", "tungsten", ...args]];
const tungsten = (...args) => execFileSync(...npx(...args), options);
const packageFiles = () => readdirSync(join(folder, "node_modules", "tungsten"), { recursive: true }).sort();
const installed = packageFiles();
const server = spawn(...npx("start"), { ...options, detached: true });
const closed = once(server, "close");

try {
  const [welcome] = await Promise.race([once(createInterface(server.stdout), "line"), closed]);
  const link = /http\S+/.exec(welcome)?.[0] ?? assert.fail("It printed no link.");
  const { api_key } = JSON.parse(tungsten("workspace", "create", "check", "--owner", "owner@example.com", "--json"));
  const api = client(`http://127.0.0.1:${port}`, api_key);
  await api.get(/\/_next\/static\/[^"]+\.js/.exec(await api.get(link))[0]);
  await doMainJob(api, "check");
  await visitSamples(api, "check");
  tungsten("backup", "backup.tar");
  tungsten("doctor");
  assert.ok(readdirSync(join(folder, ".data")).includes("secrets"), "The data is not beside node_modules.");
  assert.deepEqual(packageFiles(), installed, "It wrote inside node_modules.");
} finally {
  // The whole group, as Ctrl-C does. The pipe closes when the last of them has gone.
  if (server.exitCode === null) process.kill(-server.pid, "SIGINT");
  await closed;
}
console.log("It starts in an empty folder, imports, prints cards, redeems a code, serves its pages and backs up.");
