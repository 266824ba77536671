import { setTimeout as sleep } from "node:timers/promises";
import { keepScratchClear } from "@/jobs/clear-uploads";
import { firstRunUrl } from "@/lib/platform/auth/first-run";
import { databaseAtRest } from "@/lib/platform/db/at-rest";
import { env } from "@/lib/platform/env";
import { report } from "../process/child";
import { sendConsoleToLog } from "../process/console-log";
import { isSupervised, onExit } from "../process/exit";
import { openInstance } from "../process/instance";
import { rememberUrls } from "../process/last-urls";
import { checkModuleSettings } from "../process/modules";
import { processSettings } from "../process/settings";
import { ensureWebBuild } from "../web/build";
import { directRoutes } from "../web/direct-routes";
import { createFrontServer } from "../web/front-server";
import { listen } from "../web/listen";
import { startNext } from "../web/next-app";
import { answerProbe } from "../web/probes";

export async function web({ dev = false }: { dev?: boolean }): Promise<void> {
  checkModuleSettings();
  await openInstance();
  // A web process on a machine of its own has no worker beside it to do this.
  onExit(keepScratchClear());
  onExit(databaseAtRest, { seconds: 2 });
  // A supervisor has seen to the build, and restarting after a crash is no time to make another.
  if (!dev && !isSupervised) await ensureWebBuild();
  const next = await startNext({ dev });
  if (!dev) sendConsoleToLog();
  onExit(next.close);
  const { server, drain } = createFrontServer([...directRoutes({ dev }), answerProbe, next.route]);
  await listen(server);
  // The development server's reload socket never ends by itself.
  onExit(drain, { seconds: dev ? 0 : processSettings().DRAIN_SECONDS });
  // `/api/ready` fails from the first signal, and this gives a load balancer the time to notice.
  const { DRAIN_DELAY_SECONDS: delay } = processSettings();
  onExit(() => sleep(delay * 1000), { seconds: delay });
  await rememberUrls();
  const firstRun = await firstRunUrl();
  report({
    ready: `Tungsten is ready. ${firstRun ? `Create the first account at ${firstRun}` : `Open ${env().APP_URL}`}`,
  });
}
