import { afterAll, expect, test } from "vitest";
import { createThreadPool } from "@/lib/platform/thread-pool";

const threads = createThreadPool("cards", 1);
afterAll(threads.close);

test("tasks take turns on a thread, and one that throws fails alone", async () => {
  const tasks = [
    threads.run("countPages", new Uint8Array(4)),
    threads.run("check", {}),
    threads.run("countPages", new Uint8Array(4)),
  ];
  expect(await Promise.allSettled(tasks)).toMatchObject([
    { value: 0 },
    { reason: { name: "TypeError" } },
    { value: 0 },
  ]);
});

test("a thread that cannot start fails its task and does not hold up the next", async () => {
  const broken = createThreadPool("absent", 1);
  const results = await Promise.allSettled([broken.run("any", 1), broken.run("any", 2)]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
});
