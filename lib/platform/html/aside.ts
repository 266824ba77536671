import { setImmediate } from "node:timers/promises";
import { AppError, isAppError } from "@/lib/core/errors";
import { singleton } from "../singleton";
import { createThreadPool } from "../thread-pool";
import type { htmlTasks } from "./html.thread";
import { readers } from "./sanitise";

// A few milliseconds' work. Elements are counted too, since a short text can make very many.
const SMALL = { characters: 32_000, elements: 1000 };

const threads = singleton(
  "html-threads",
  () => createThreadPool<typeof htmlTasks>("html", 2),
  (pool) => pool.close(),
);

/** Reads somebody's HTML without holding up other requests: a little at once, and more in a thread. */
export async function aside<Name extends keyof typeof readers>(
  name: Name,
  html: string,
): Promise<ReturnType<(typeof readers)[Name]>> {
  type Result = ReturnType<(typeof readers)[Name]>;
  // So that a page's many small texts do not add up to one long wait.
  await setImmediate();
  try {
    if (html.length <= SMALL.characters) return readers[name](html, SMALL.elements) as Result;
  } catch (error) {
    if (!isAppError(error) || error.code !== "too_large") throw error;
  }
  const outcome = await threads().run("read", { name, html });
  if ("code" in outcome) throw new AppError(outcome.code, outcome.reason);
  return outcome.value as Result;
}
