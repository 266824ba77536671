import { accessSync, constants, mkdirSync } from "node:fs";
import { z } from "zod";
import { defineSettings, env, SetupError, trueOrFalse, wholeNumber } from "@/lib/platform/env";
import { mailSettings } from "@/lib/platform/mail/settings";
import { metricsSettings } from "@/lib/platform/observe/settings";
import { quotaSettings } from "@/lib/platform/quota-settings";
import { bucketSettings } from "@/lib/platform/storage/settings";
import { isSupervised } from "./exit";

export const processSettings = defineSettings(
  "process",
  z.object({
    DRAIN_SECONDS: wholeNumber(0, 3600).default(10),
    DRAIN_DELAY_SECONDS: wholeNumber(0, 300).default(0),
    WORKER_PORT: wholeNumber(1, 65535).optional(),
    // Under `start` the log is the terminal, where a line for each request would bury everything else.
    LOG_REQUESTS: trueOrFalse.default(!isSupervised),
  }),
);

/** Refuses a bad setting before anything slow is done. Modules' own are read where the modules are loaded. */
export function checkSettings(): void {
  const { DATA_DIR } = env();
  for (const read of [processSettings, bucketSettings, mailSettings, metricsSettings, quotaSettings]) read();
  try {
    mkdirSync(DATA_DIR, { recursive: true });
    accessSync(DATA_DIR, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`DATA_DIR must be a folder that this user can write to, and ${DATA_DIR} is not (${code}).`);
  }
}
