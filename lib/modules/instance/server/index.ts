import type { ServerModule } from "@/lib/platform/server-module";
import { clearOrphans } from "./clear-orphans";
import { exportWorkspace } from "./export-workspace";
import { finishRemovals } from "./finish-removals";
import { getStatus } from "./get-status";
import { getUsage } from "./get-usage";

export { getUsage };

export const instanceModule: ServerModule = {
  operations: [getStatus, getUsage, exportWorkspace],
  schedules: [finishRemovals, clearOrphans],
};
