import { setFlagsFromString } from "node:v8";
import { modules } from "@/lib/modules/registry";
import { purgeDeletedFiles } from "@/lib/platform/directory/purge-files";
import { log } from "@/lib/platform/log";
import { type RunningWorker, startWorker } from "@/lib/platform/queue/worker";
import { keepScratchClear } from "./clear-uploads";

const TIDY_MS = 15 * 60_000;

function tidy(): void {
  purgeDeletedFiles().catch((err: unknown) => log().warn({ err }, "Deleted workspaces' files were not cleared"));
}

/** Everything that a worker process does: each module's jobs and schedules, and the clearing of leftover files. */
export function startBackgroundWork(): RunningWorker {
  // On a machine with memory to spare, V8 lets the heap reach four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=50");
  keepScratchClear();
  tidy();
  setInterval(tidy, TIDY_MS).unref();
  return startWorker(modules);
}
