import { migrate } from "@/lib/platform/db/migrate";
import { openDatabase } from "../database/open";
import { claimSoleInstance } from "../database/sole-instance";
import { redis as checkRedis } from "../doctor/checks";
import { report, stopOnExit, supervise } from "../process/child";
import { onExit } from "../process/exit";
import { checkSettings } from "../process/settings";
import { say } from "../say";
import { ensureWebBuild } from "../web/build";
import { checkPort } from "../web/listen";

export async function start({ dev = false }: { dev?: boolean }): Promise<void> {
  checkSettings();
  await checkPort();
  // A running instance rides out the loss of Redis, but at start it is more likely a wrong REDIS_URL.
  await checkRedis();
  const { url, embedded } = await openDatabase();
  if (embedded) await claimSoleInstance(url);
  if ((await migrate(url)).length) say("The database's tables are now up to date.");
  if (!dev) await ensureWebBuild();

  say("Starting the web server and the worker…");
  const web = supervise("web server", dev ? ["web", "--dev"] : ["web"]);
  const worker = supervise("worker", ["worker"]);
  stopOnExit([web, worker]);
  const [welcome] = await Promise.all([web.ready, worker.ready]);
  if (dev) process.on("tungsten:recompiled", worker.restart);
  onExit(() => say("Stopping…"));
  report({ ready: welcome });
}
