// Every workspace shares the threads that sanitise, so text that a caller supplies is rationed by its size.
import type { Actor, Workspace } from "@/lib/core/actor";
import { AppError, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { type Allowance, consume } from "@/lib/platform/rate-limit";
import { MAX_TEXT_BYTES } from "../shared/parse";

const MEGABYTES_A_MINUTE = 50;
const KILOBYTE = 1024;

function spend({ id }: Workspace, characters: number): Promise<Allowance> {
  const limit = { attempts: MEGABYTES_A_MINUTE * KILOBYTE, seconds: 60 };
  return consume(`render:${id}`, limit, Math.max(1, Math.ceil(characters / KILOBYTE)));
}

export async function admitText({ workspace }: Actor, { text }: { text: string }): Promise<void> {
  const { allowed, retryAfterSeconds: seconds } = await spend(workspace, Math.min(text.length, MAX_TEXT_BYTES));
  if (allowed) return;
  throw new AppError("rate_limited", msg("shortcodes.errors.too_busy", { megabytes: MEGABYTES_A_MINUTE, seconds }));
}

/** A short text can expand to megabytes, which is known only afterwards. */
export async function countGrowth(context: Context, text: string, rendering: Promise<string>): Promise<string> {
  const { workspace } = context;
  const html = await rendering.catch((error: unknown) => {
    // Not awaited, since this transaction holds a connection and counting may need another.
    if (isAppError(error) && error.code === "too_large") spend(workspace, MAX_TEXT_BYTES).catch(() => undefined);
    throw error;
  });
  const growth = html.length - text.length;
  if (growth > KILOBYTE) context.afterCommit(() => spend(workspace, growth));
  return html;
}
