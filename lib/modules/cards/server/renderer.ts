import { singleton } from "@/lib/platform/singleton";
import { createThreadPool } from "@/lib/platform/thread-pool";
import type { renderTasks } from "./render/tasks";
import { cardSettings } from "./settings";

/** The renderer, on threads: a batch uses every core, and a preflight holds up no request. */
export const renderer = singleton(
  "cards.renderer",
  () => createThreadPool<typeof renderTasks>("cards", cardSettings().CARD_THREADS),
  (pool) => pool.close(),
);
