import { createServer } from "node:http";
import { startBackgroundWork } from "@/jobs/worker";
import { report } from "../process/child";
import { sendConsoleToLog } from "../process/console-log";
import { onExit } from "../process/exit";
import { openInstance } from "../process/instance";
import { checkModuleSettings } from "../process/modules";
import { processSettings } from "../process/settings";
import { listen } from "../web/listen";
import { answerProbe } from "../web/probes";

function serveProbes(port: number): Promise<void> {
  const server = createServer((request, response) => {
    const answering = answerProbe(request, response);
    if (answering) answering.catch(() => response.destroy());
    else response.writeHead(request.url === "/api/live" ? 200 : 404).end();
  });
  return listen(server, port, "WORKER_PORT");
}

export async function worker(): Promise<void> {
  checkModuleSettings();
  await openInstance();
  sendConsoleToLog();
  const { DRAIN_SECONDS, WORKER_PORT } = processSettings();
  if (WORKER_PORT) await serveProbes(WORKER_PORT);
  onExit(startBackgroundWork().stop, { seconds: DRAIN_SECONDS });
  report({ ready: "The worker is taking jobs." });
}
