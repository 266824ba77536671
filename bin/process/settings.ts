import { accessSync, constants, mkdirSync } from "node:fs";
import { z } from "zod";
import { defineSettings, env, SetupError, wholeNumber } from "@/lib/platform/env";

function unsupported(instead: string) {
  return z.never(`is not supported by this version, ${instead}. Unset it`).optional();
}

export const processSettings = defineSettings(
  "process",
  z.object({
    DRAIN_SECONDS: wholeNumber(0, 3600).default(10),
    // Ignoring these would leave the operator believing that files are in a bucket, or that mail goes out.
    S3_BUCKET: unsupported("which keeps files under DATA_DIR"),
    SMTP_URL: unsupported("which sends no mail"),
  }),
);

/** Refuses a bad setting before anything slow is done. Modules' own are read where the modules are loaded. */
export function checkSettings(): void {
  const { DATA_DIR } = env();
  processSettings();
  try {
    mkdirSync(DATA_DIR, { recursive: true });
    accessSync(DATA_DIR, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`DATA_DIR must be a folder that this user can write to, and ${DATA_DIR} is not (${code}).`);
  }
}
