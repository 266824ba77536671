import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { env } from "@/lib/platform/env";
import { type GenerateInput, type RemoveInput, type Report, reportSchema } from "../schema";
import { requireArchitect } from "./access";
import { checkout } from "./revisions";

export type GeneratorRequest = { generate: GenerateInput } | { remove: RemoveInput };

const LIMITS = { timeout: 300_000, maxBuffer: 64 * 1024 * 1024 };

/** In a process of its own, which keeps ts-morph and Prettier out of the server. */
export async function runGenerator(actor: Actor, request: GeneratorRequest): Promise<Report> {
  await requireArchitect(actor);
  const { root } = checkout();
  const { DATA_DIR, DATABASE_URL } = env();
  const running = promisify(execFile)(process.execPath, [join(root, "dist", "tungsten.js"), "blueprint", "answer"], {
    cwd: root,
    env: { ...process.env, DATA_DIR, DATABASE_URL, TUNGSTEN_SUPERVISED: undefined },
    ...LIMITS,
  });
  // A process that fails before it reads says why on standard error.
  running.child.stdin?.on("error", () => undefined).end(JSON.stringify({ ...request, locale: actor.locale }));
  try {
    // The last line, since a hook may print too.
    return reportSchema.parse(JSON.parse((await running).stdout.trimEnd().split("\n").at(-1) ?? ""));
  } catch (error) {
    const { stderr = "", message } = error as Error & { stderr?: string };
    const reason = stderr.split("\n").findLast((line) => /^\S/.test(line)) ?? message;
    throw new AppError("conflict", msg("architect.errors.generator", { reason }));
  }
}
