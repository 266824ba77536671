import { firstRunUrl } from "@/lib/platform/auth/first-run";
import { databaseAtRest } from "@/lib/platform/db/at-rest";
import { env } from "@/lib/platform/env";
import { report } from "../process/child";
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

export async function web({ dev = false }: { dev?: boolean }): Promise<void> {
  checkModuleSettings();
  await openInstance();
  onExit(databaseAtRest, { seconds: 2 });
  // A supervisor has seen to the build, and restarting after a crash is no time to make another.
  if (!dev && !isSupervised) await ensureWebBuild();
  const next = await startNext({ dev });
  onExit(next.close);
  const { server, drain } = createFrontServer([...directRoutes({ dev }), next.route]);
  await listen(server);
  // The development server's reload socket never ends by itself.
  onExit(drain, { seconds: dev ? 0 : processSettings().DRAIN_SECONDS });
  await rememberUrls();
  const firstRun = await firstRunUrl();
  report({
    ready: `Tungsten is ready. ${firstRun ? `Create the first account at ${firstRun}` : `Open ${env().APP_URL}`}`,
  });
}
