import { LRUCache } from "lru-cache";
import type { SiteState } from "@/lib/platform/directory/sites";
import { singleton } from "@/lib/platform/singleton";
import type { Answer } from "./answer";

const MOST_BYTES = 64 * 2 ** 20;
/** For what depends on the clock without saying so, such as a shortcode that lists coming events. */
const LONGEST_MS = 5 * 60_000;

interface Entry {
  stamp: string;
  answer: Answer;
}

function sizeOf({ answer }: Entry, key: string): number {
  const held = answer.kind === "document" ? answer.body.length * 1.3 + (answer.files?.size ?? 0) * 300 : 0;
  return Math.ceil(held) + key.length + 500;
}

const store = singleton("site-pages", () => ({
  kept: new LRUCache<string, Entry>({ maxSize: MOST_BYTES, sizeCalculation: sizeOf }),
  making: new Map<string, Promise<Answer>>(),
}));

/**
 * Each process keeps its own answers, and uses one only while the stamp of what it depends on is the one that
 * was read before it was made. Visitors who miss together share one rendering.
 */
export function cachedAnswer(
  { workspace, stamps }: SiteState,
  name: string,
  make: () => Promise<Answer>,
): Answer | Promise<Answer> {
  // A developer who edits a view expects to see it.
  if (process.env.NODE_ENV === "development") return make();
  const { kept, making } = store();
  const key = `${workspace.id} ${name}`;
  const entry = kept.get(key);
  if (entry && entry.stamp === stamps[entry.answer.dependsOn] && entry.answer.expires > Date.now()) return entry.answer;

  const job = key + stamps.anything;
  const started =
    making.get(job) ??
    make()
      .then((made) => {
        const answer = { ...made, expires: Math.min(made.expires, Date.now() + LONGEST_MS) };
        kept.set(key, { stamp: stamps[answer.dependsOn], answer });
        return answer;
      })
      .finally(() => making.delete(job));
  making.set(job, started);
  return started;
}
