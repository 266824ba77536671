import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBuild } from "../support/app";
import { restClient } from "../support/rest";
import { childrenOf, COMPILED, databasePid, emptyFolder, isRunning, launch, started, tungsten } from "./command";
import { sparePort } from "../support/ports";

useBuild();

async function instance() {
  const [cwd, port] = [await emptyFolder(), await sparePort()];
  const options = { cwd, env: { PORT: String(port) } };
  const url = `http://127.0.0.1:${port}`;
  return {
    ...options,
    url,
    start: () => started(launch(["start"], options)),
    health: () => fetch(`${url}/api/health`).then(({ status }) => status, String),
    async workspace() {
      // From another terminal, which does not know the port.
      const { stdout } = await tungsten(["workspace", "create", "school", "--owner", "a@example.com", "--json"], {
        cwd,
      });
      expect(JSON.parse(stdout).invite_url).toContain(url);
      return restClient(JSON.parse(stdout).api_key, url);
    },
  };
}

function child(run, role) {
  return childrenOf(run.pid).find(({ command }) => command.includes(role))?.pid;
}

describe.runIf(process.platform === "linux")("tungsten start", () => {
  test("an empty folder becomes a running instance, which mends its own crashes and stops on Ctrl-C", async () => {
    const { cwd, url, start, health, workspace } = await instance();
    const run = await start();
    const links = (run.stdout + run.stderr).match(/https?:\S+/g);
    expect(links).toEqual([expect.stringContaining(`${url}/setup/`)]);
    expect((await fetch(links[0])).status).toBe(200);
    expect((await stat(join(cwd, ".data/secrets/database"))).mode & 0o077).toBe(0);

    const api = await workspace();
    expect((await api("GET", "/audit-events")).status).toBe(200);

    const second = await tungsten(["start"], { cwd, env: { PORT: String(await sparePort()) } });
    expect(second).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(`^Tungsten is already running .* ${url}.*\n$`),
    });
    expect(await health()).toBe(200);

    const crashed = [child(run, "web"), child(run, "worker")];
    for (const pid of crashed) process.kill(pid, "SIGKILL");
    await expect.poll(() => run.stderr).toContain("The web server stopped (SIGKILL). Starting it again");
    await expect.poll(health).toBe(200);
    expect(child(run, "worker")).toSatisfy((pid) => pid && !crashed.includes(pid));

    const database = databasePid(cwd);
    process.kill(database, "SIGKILL");
    await expect.poll(() => databasePid(cwd)).toSatisfy((pid) => pid && pid !== database);
    await expect.poll(async () => (await api("GET", "/audit-events")).status).toBe(200);

    const all = [child(run, "web"), child(run, "worker"), databasePid(cwd)];
    process.kill(-run.pid, "SIGINT");
    expect((await run.ended).code).toBe(0);
    await expect.poll(() => all.filter(isRunning), { timeout: 2000 }).toEqual([]);
  });

  test("a start after kill -9 finds everything as it was, whichever processes were killed", async () => {
    const { cwd, env, start, workspace } = await instance();
    const first = await start();
    const api = await workspace();
    await api("PATCH", "/workspace", { time_zone: "Asia/Tokyo" });
    const timeZone = async () => (await api("GET", "/workspace")).body.data.time_zone;

    // All of them, and then the database's recorded id goes to another program, as after a container's restart.
    const database = databasePid(cwd);
    process.kill(-first.pid, "SIGKILL");
    process.kill(-database, "SIGKILL");
    await first.ended;
    const pidFile = join(cwd, ".data/postgres/postmaster.pid");
    await writeFile(pidFile, (await readFile(pidFile, "utf8")).replace(/^\d+/, String(process.pid)));
    const second = await start();
    expect(second.stdout).toBe(first.stdout);
    expect(await timeZone()).toBe("Asia/Tokyo");

    // The terminal's group, which leaves the database running.
    process.kill(-second.pid, "SIGKILL");
    await second.ended;
    await writeFile(join(cwd, "package.json"), JSON.stringify({ scripts: { start: `node "${COMPILED}" start` } }));
    const npm = await started(launch(["start", "--silent", "--no-update-notifier"], { cwd, env, program: ["npm"] }));
    expect(await timeZone()).toBe("Asia/Tokyo");

    // Only npm, which is the one process that a person sees.
    process.kill(npm.pid, "SIGKILL");
    await npm.ended;
    expect(databasePid(cwd)).toBeUndefined();
  });

  test("a busy port gets one line, before anything slow is done", async () => {
    const { cwd, env } = await instance();
    const other = createServer().listen(Number(env.PORT), "127.0.0.1");
    onTestFinished(() => void other.close());
    await once(other, "listening");
    expect(await tungsten(["start"], { cwd, env })).toMatchObject({
      code: 1,
      stderr: `Port ${env.PORT} is already in use. Stop what is using it, or set PORT to another.\n`,
    });
    expect(existsSync(join(cwd, ".data/postgres"))).toBe(false);
  });

  test("a module's bad setting stops it, and is named once", async () => {
    const { cwd, env } = await instance();
    const settings = { ...env, DATABASE_URL: process.env.DATABASE_URL, SIGN_UP: "anyone" };
    const { code, stdout, stderr } = await tungsten(["start"], { cwd, env: settings });
    expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
    expect(stderr.split("\n").filter((line) => line && !line.endsWith("…"))).toEqual([
      "SIGN_UP must be invitation or open.",
    ]);
  });
});
