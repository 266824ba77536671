import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { withOwnConnection } from "@/lib/platform/db/catalogue";
import { packageRoot } from "@/lib/platform/package-root";
import { emptyFolder, launch } from "../launcher/command";
import { useBuild } from "../support/app";
import { createDatabase } from "../support/database";
import { lacks, tools } from "../support/needs";
import { restClient } from "../support/rest";
import { workload } from "../support/workload";
import { sparePort } from "../support/ports";

const read = (name) => readFileSync(join(packageRoot(), name), "utf8");
const stages = read("Dockerfile")
  .split(/^FROM /m)
  .slice(1);
const instruction = (name) => new RegExp(`^${name} (.*)`, "m").exec(stages.at(-1))[1];

/** As Compose reads it, given these variables. */
function composed(variables) {
  const text = read("docker-compose.yml").replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, kind, rest) => {
    if (!variables[name] && kind === "?") throw new Error(`${name}: ${rest}`);
    return variables[name] ?? rest;
  });
  return parse(text, { merge: true }).services;
}

async function madeSecrets() {
  const cwd = await emptyFolder();
  const make = () => spawnSync(join(packageRoot(), "docker", "make-env.sh"), { cwd }).status;
  expect([make(), make()]).toEqual([0, 1]);
  return parseEnv(readFileSync(join(cwd, ".env"), "utf8"));
}

test("the image is not root, no secret has a default, and only the web port is published", async () => {
  expect([stages.length, instruction("USER")]).toEqual([2, "node"]);
  const secrets = await madeSecrets();
  expect(new Set(Object.values(secrets)).size).toBe(4);
  for (const name of Object.keys(secrets)) expect(() => composed({ ...secrets, [name]: "" })).toThrow(name);
  const services = Object.entries(composed(secrets));
  expect(services.filter(([, { ports }]) => ports).map(([name]) => name)).toEqual(["web"]);
  expect(services.filter(([, { healthcheck }]) => !healthcheck).map(([name]) => name)).toEqual(["migrate"]);
  expect(services.filter(([, { volumes }]) => !volumes)).toEqual([]);
});

describe.skipIf(lacks("redis-server"))("the containers' own commands, without the containers", () => {
  useBuild();

  test("migrate, pass their health checks, print cards, log JSON and stop cleanly", async () => {
    const secrets = await madeSecrets();
    const services = composed(secrets);
    const database = await createDatabase({ migrated: false });
    onTestFinished(database.drop);
    const superuser = await withOwnConnection(database.url, (client) => client.query("SHOW is_superuser"));
    expect(superuser.rows).toEqual([{ is_superuser: "off" }]);

    const [redisPort, PORT, WORKER_PORT] = [await sparePort(), await sparePort(), await sparePort()].map(String);
    const redisArguments = [...services.redis.command.slice(1), "--bind", "127.0.0.1", "--port", redisPort];
    const redis = launch(redisArguments, { program: [tools["redis-server"]], cwd: await emptyFolder() });
    await expect.poll(() => redis.stdout).toContain("Ready to accept");

    const DATA_DIR = await emptyFolder();
    const image = Object.fromEntries(
      instruction("ENV")
        .split(" ")
        .map((pair) => pair.split("=")),
    );
    function settings(name) {
      const { environment } = services[name];
      const REDIS_URL = environment.REDIS_URL.replace("redis:6379", `127.0.0.1:${redisPort}`);
      const here = { HOST: "127.0.0.1", PORT, DATA_DIR, DATABASE_URL: database.url, REDIS_URL };
      return { ...image, ...environment, ...here, ...(environment.WORKER_PORT && { WORKER_PORT }) };
    }
    const program = JSON.parse(instruction("ENTRYPOINT"));
    const start = (name, args = services[name].command) =>
      launch(args, { program, env: settings(name), cwd: packageRoot() });
    function health(name) {
      const [, command, ...args] = services[name].healthcheck.test;
      return spawnSync(command, args, { cwd: packageRoot(), env: { ...process.env, ...settings(name) } }).status;
    }

    expect(await start("migrate").ended).toMatchObject({ code: 0, stdout: expect.stringContaining("0001_foundation") });
    expect([health("web"), health("worker")]).toEqual([1, 1]);
    const running = [start("web"), start("worker")];
    await expect.poll(() => running[0].stdout, { timeout: 90_000 }).toContain("/setup/");
    await expect.poll(() => [health("web"), health("worker")]).toEqual([0, 0]);

    const made = await start("web", ["workspace", "create", "club", "--owner", "owner@example.com", "--json"]).ended;
    const { api_key } = JSON.parse(made.stdout);
    const url = `http://127.0.0.1:${PORT}`;
    const job = workload(restClient(api_key, url));
    await job.finished(await job.startImport("people", 3));
    expect(await job.finished(await job.startBatch("people"))).toMatchObject({ completed_count: 3 });
    const [code] = await job.makeCodes(1);
    const redeemed = await fetch(`${url}/w/club/api/redeem/${code}`, { headers: { "x-request-id": "from-the-proxy" } });
    expect([redeemed.status, redeemed.headers.get("x-request-id")]).toEqual([200, "from-the-proxy"]);
    await job.ok("GET", "/collections/people/records?search=Person%201");

    const doctor = execFileSync(program[0], [...program.slice(1), "doctor", "--json"], {
      cwd: packageRoot(),
      env: { PATH: process.env.PATH, ...settings("web") },
    });
    expect(JSON.parse(doctor)).toEqual(
      expect.arrayContaining(["redis", "storage"].map((check) => expect.objectContaining({ check, status: "ok" }))),
    );

    for (const { pid } of running) process.kill(pid, "SIGTERM");
    const ended = await Promise.all(running.map(({ ended }) => ended));
    expect(ended.map(({ code }) => code)).toEqual([0, 0]);
    const log = ended.map(({ stderr }) => stderr).join("");
    const lines = log
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ request_id: "from-the-proxy", surface: "redeem", status: 200 }),
    );
    expect(lines).toContainEqual(expect.objectContaining({ operation: "imports.create", status: 202 }));
    for (const secret of [code, api_key, "Person", "owner@example.com", ...Object.values(secrets)]) {
      expect(log).not.toContain(secret);
    }
  });
});
