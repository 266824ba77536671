import { existsSync } from "node:fs";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { env, SetupError } from "@/lib/platform/env";
import { keptSecret } from "@/lib/platform/secrets";
import { freePort } from "../free-port";
import { describeError, say } from "../say";
import { type Cluster, clusterUrl, createCluster, serverOn, startServer, stopServer } from "./cluster";
import { locateCluster } from "./location";
import { findPrograms } from "./programs";
import { tunedSettings } from "./tuning";

export interface EmbeddedDatabase {
  url: string;
  /** Where the data is, when that is not inside DATA_DIR. */
  elsewhere?: string;
  /** Stops the server, unless another Tungsten process is using it. */
  release(): Promise<void>;
}

// Every process that uses the server holds this lock, shared. The server drops a dead process's hold by itself.
const IN_USE = "hashtext('tungsten.in-use')";
const PATIENCE_MS = 15_000;

async function openCluster(password: string): Promise<Cluster & { linked: boolean }> {
  const programs = await findPrograms();
  const cluster = { ...programs, ...(await locateCluster(env().DATA_DIR, programs.account)) };
  if (existsSync(join(cluster.folder, "PG_VERSION"))) return cluster;
  if (cluster.linked && existsSync(portFile())) {
    throw new SetupError(`The database of this DATA_DIR was kept in ${cluster.folder}, which is gone. Put it back.`);
  }
  say("Creating the database…");
  await createCluster(cluster, password);
  return cluster;
}

function portFile(): string {
  return join(env().DATA_DIR, "postgres.port");
}

async function start(cluster: Cluster): Promise<void> {
  // PostgreSQL would take a zombie, or a program that has since got the same id, for a live server.
  const pidFile = join(cluster.folder, "postmaster.pid");
  const written = (await stat(pidFile).catch(() => null))?.mtimeMs ?? Infinity;
  if (Date.now() - written > 2000 && !(await serverOn(cluster.folder))) await rm(pidFile, { force: true });
  // The same port as last time, so that the processes that outlive a crashed server find the new one.
  const port = await freePort(Number(await readFile(portFile(), "utf8").catch(() => 0)));
  await startServer(cluster, { ...tunedSettings(), port }, { detached: true });
  await writeFile(portFile(), String((await serverOn(cluster.folder))?.port ?? port));
}

async function hold(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 10_000 });
  client.on("error", () => undefined);
  await client.connect();
  await client.query(`SELECT pg_advisory_lock_shared(${IN_USE})`);
  return client;
}

/** Tries again for a while, because another process may be starting or stopping the server at this moment. */
async function joinOrStart(cluster: Cluster, password: string): Promise<{ url: string; client: pg.Client }> {
  for (let failingSince: number | undefined; ; await sleep(100)) {
    const server = await serverOn(cluster.folder);
    try {
      if (!server) await start(cluster);
      else if (server.ready) {
        const url = clusterUrl(server.port, password);
        return { url, client: await hold(url) };
      }
    } catch (error) {
      if ((error as pg.DatabaseError).code === "28P01") {
        throw new SetupError("The embedded database refuses its password. Restore DATA_DIR/secrets from a backup.");
      }
      if (Date.now() - (failingSince ??= Date.now()) > PATIENCE_MS) throw error;
      await sleep(400);
    }
  }
}

/** Joins the server under DATA_DIR, creating and starting it as needed, and starts it again if it dies. */
export async function joinEmbeddedDatabase(): Promise<EmbeddedDatabase> {
  const password = keptSecret("database");
  const cluster = await openCluster(password);
  let held = await joinOrStart(cluster, password);
  let released = false;

  async function rejoin(): Promise<void> {
    if (released) return;
    try {
      const { url } = held;
      held = await joinOrStart(cluster, password);
      if (held.url !== url) throw new SetupError("The embedded database has moved to another port.");
      held.client.once("end", rejoin);
    } catch (error) {
      say(describeError(error));
      process.exit(1);
    }
  }
  held.client.once("end", rejoin);

  return {
    url: held.url,
    elsewhere: cluster.linked ? cluster.folder : undefined,
    async release() {
      released = true;
      const { client } = held;
      // Two steps, so that of two processes leaving together, one finds itself the last.
      const last = await client
        .query(`SELECT pg_advisory_unlock_shared(${IN_USE})`)
        .then(() => client.query<{ last: boolean }>(`SELECT pg_try_advisory_lock(${IN_USE}) AS last`))
        .then(({ rows }) => rows[0]?.last)
        .catch(() => false);
      if (last) await stopServer(cluster);
      await client.end();
    },
  };
}
