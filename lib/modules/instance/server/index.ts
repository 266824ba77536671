import { forgetExpiredSessions } from "@/lib/platform/auth/sessions";
import type { ServerModule } from "@/lib/platform/server-module";
import { clearOrphans } from "./clear-orphans";
import { exportWorkspace } from "./export-workspace";
import { finishRemovals } from "./finish-removals";
import { getStatus } from "./get-status";
import { getUsage } from "./get-usage";
import { pruneAuditLog, retentionSettings } from "./prune-audit-log";

export { getUsage };

export const instanceModule: ServerModule = {
  operations: [getStatus, getUsage, exportWorkspace],
  schedules: [finishRemovals, clearOrphans, pruneAuditLog],
  chores: [{ everyMs: 6 * 3_600_000, run: forgetExpiredSessions }],
  settings: retentionSettings,
};
