import { accessSync, constants, mkdirSync } from "node:fs";
import { z } from "zod";
import { defineSettings, env, SetupError, wholeNumber } from "@/lib/platform/env";
import { say } from "../say";
import { isSupervised } from "./exit";

export const processSettings = defineSettings(
  "process",
  z.object({
    DRAIN_SECONDS: wholeNumber(0, 3600).default(10),
    // Going on would leave the operator believing that files are in a bucket, when they go with this machine's disk.
    S3_BUCKET: z.never("is not supported by this version, which keeps files under DATA_DIR. Unset it").optional(),
  }),
);

/** Refuses a bad setting before anything slow is done. Modules' own are read where the modules are loaded. */
export function checkSettings(): void {
  const { DATA_DIR } = env();
  processSettings();
  if (process.env.SMTP_URL && !isSupervised) say("SMTP_URL has no effect: this version sends no mail.");
  try {
    mkdirSync(DATA_DIR, { recursive: true });
    accessSync(DATA_DIR, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`DATA_DIR must be a folder that this user can write to, and ${DATA_DIR} is not (${code}).`);
  }
}
