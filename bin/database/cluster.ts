import { execFile, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { chown, mkdtemp, open, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { SetupError } from "@/lib/platform/env";
import type { Programs } from "./programs";

/** A PostgreSQL data folder. */
export interface Cluster extends Programs {
  folder: string;
}

export type ServerSettings = Record<string, string | number>;

const LOCALE = ["--encoding=UTF8", "--locale-provider=icu", "--icu-locale=und", "--locale=C"];

/** The operator's own PG… variables and locale are meant for some other server. */
function spawnOptions({ account, bin }: Programs) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PG"));
  return {
    ...account,
    cwd: bin,
    env: { ...Object.fromEntries(inherited), LC_ALL: "C" } as unknown as NodeJS.ProcessEnv,
  };
}

async function run(programs: Programs, name: string, args: string[], input?: string): Promise<void> {
  const running = promisify(execFile)(join(programs.bin, name), args, spawnOptions(programs));
  running.child.stdin?.on("error", () => undefined).end(input);
  await running.catch((error: Error & { stderr?: string }) => {
    throw new SetupError(`PostgreSQL's ${name} failed: ${(error.stderr || error.message).trim().split("\n")[0]}`);
  });
}

export function clusterUrl(port: number, password: string): string {
  return `postgres://tungsten:${password}@127.0.0.1:${port}/tungsten`;
}

/**
 * Makes the folder whole or not at all. Only `tungsten` can sign in: it owns the database and is no superuser,
 * as on a managed server.
 */
export async function createCluster(cluster: Cluster, password: string, { sync = true } = {}): Promise<void> {
  const { folder, account } = cluster;
  const draft = await mkdtemp(`${folder}-draft-`);
  try {
    if (account.uid) await chown(draft, account.uid, account.gid ?? -1);
    await run(cluster, "initdb", ["-D", draft, "-U", "postgres", "--auth=reject", "--no-sync", ...LOCALE]);
    await writeFile(join(draft, "pg_hba.conf"), "host all tungsten 127.0.0.1/32 scram-sha-256\n");
    const sql = `CREATE ROLE tungsten LOGIN CREATEDB PASSWORD '${password}'\nCREATE DATABASE tungsten OWNER tungsten\n`;
    await run(cluster, "postgres", ["--single", "-D", draft, "-F", "-c", "exit_on_error=on", "postgres"], sql);
    if (sync) await run(cluster, "initdb", ["-D", draft, "--sync-only"]);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(join(folder, "PG_VERSION"))) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** After a `kill -9` the recorded id may be a zombie's, or another program's. Only Linux can tell. */
function isPostgres(pid: number): boolean {
  try {
    if (process.platform === "linux") return readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("postgres\0-D");
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The server that is running on the folder, if there is one. */
export async function serverOn(folder: string): Promise<{ pid: number; port: number; ready: boolean } | undefined> {
  const lines = (await readFile(join(folder, "postmaster.pid"), "utf8").catch(() => "")).split("\n");
  const pid = Number(lines[0]);
  if (!(pid > 0 && isPostgres(pid))) return undefined;
  if (lines[1] && process.platform !== "win32" && lines[1] !== folder) {
    throw new SetupError(`${folder} was copied or moved while its server ran. Stop the Tungsten using ${lines[1]}.`);
  }
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
}

/** Starts a server and waits until it is ready. A detached one does not get the terminal's Ctrl-C. */
export async function startServer(
  cluster: Cluster,
  settings: ServerSettings,
  { detached = false } = {},
): Promise<void> {
  const { folder, bin } = cluster;
  const all = { listen_addresses: "127.0.0.1", unix_socket_directories: "", ...settings };
  const flags = Object.entries(all).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const logPath = join(folder, "server.log");
  await rm(logPath, { force: true });
  const log = await open(logPath, "a", 0o644);
  const server = spawn(join(bin, "postgres"), ["-D", folder, ...flags], {
    ...spawnOptions(cluster),
    detached,
    stdio: ["ignore", log.fd, log.fd],
  });
  let failure: string | undefined;
  server.on("error", (error) => (failure = error.message)).on("exit", () => (failure ??= "it stopped"));
  server.unref();
  await log.close();
  while (!(await serverOn(folder))?.ready) {
    if (failure) {
      const logged = /(?:FATAL|PANIC|error):? +(.*)/.exec(await readFile(logPath, "utf8").catch(() => ""))?.[1];
      throw new SetupError(`PostgreSQL did not start: ${logged ?? failure} (see ${logPath}).`);
    }
    await sleep(25);
  }
}

export async function stopServer(cluster: Cluster, mode: "fast" | "immediate" = "fast"): Promise<void> {
  if (await serverOn(cluster.folder)) await run(cluster, "pg_ctl", ["stop", "-D", cluster.folder, "-m", mode]);
}
