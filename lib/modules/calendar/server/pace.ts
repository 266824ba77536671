import { setImmediate } from "node:timers/promises";
import { AppError } from "@/lib/core/errors";
import type { Message } from "@/lib/core/messages";

const TURN_MS = 20;

/**
 * For a loop whose every step is short but whose steps are many. Awaiting the result lets other requests in
 * between, and refuses once the loop itself has used up its seconds.
 */
export function pace(seconds: number, refusal: Message): () => Promise<void> {
  let turnBegan = performance.now();
  let used = 0;
  return async () => {
    const turn = performance.now() - turnBegan;
    if (turn < TURN_MS) return;
    used += turn;
    if (used > seconds * 1000) throw new AppError("invalid", refusal);
    await setImmediate();
    turnBegan = performance.now();
  };
}
