import { startBackgroundWork } from "@/jobs/worker";
import { report } from "../process/child";
import { onExit } from "../process/exit";
import { openInstance } from "../process/instance";
import { checkModuleSettings } from "../process/modules";
import { processSettings } from "../process/settings";

export async function worker(): Promise<void> {
  checkModuleSettings();
  await openInstance();
  onExit(startBackgroundWork().stop, { seconds: processSettings().DRAIN_SECONDS });
  report({ ready: "The worker is taking jobs." });
}
