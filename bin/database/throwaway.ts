import { chmod, mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomToken } from "@/lib/platform/secrets";
import { freePort } from "../free-port";
import { canReach, sharedFolder } from "./account";
import { clusterUrl, createCluster, startServer, stopServer } from "./cluster";
import { findPrograms } from "./programs";
import { tunedSettings } from "./tuning";

export interface ThrowawayDatabase {
  /** Connects as the owner, who may create databases but is no superuser, as on a managed server. */
  url: string;
  /** The server's data folder. */
  folder: string;
  stop(): Promise<void>;
}

/** A PostgreSQL server in a temporary folder, for tests and tools. A durable one is set up as `npm start`'s is. */
export async function startThrowawayDatabase({ durable = false } = {}): Promise<ThrowawayDatabase> {
  const programs = await findPrograms();
  const temporary = canReach(programs.account, tmpdir()) ? tmpdir() : sharedFolder(programs.account);
  const parent = await mkdtemp(join(await realpath(temporary), "tungsten-db-"));
  await chmod(parent, 0o755);
  const cluster = { ...programs, folder: join(parent, "data") };
  const [port, password] = [await freePort(), randomToken()];
  await createCluster(cluster, password, { sync: false });
  await startServer(cluster, { ...(durable ? tunedSettings() : { fsync: "off" }), max_connections: 300, port });
  return {
    url: clusterUrl(port, password),
    folder: cluster.folder,
    async stop() {
      await stopServer(cluster, "immediate");
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
