import { expect, test } from "vitest";
import { CODE_ALPHABET } from "@/lib/modules/campaigns/schema";
import { generateCodesJob } from "@/lib/modules/campaigns/server/batches/create-codes";
import { insertRandomCodes, randomParts } from "@/lib/modules/campaigns/server/batches/insert-codes";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { createGame } from "./game";

const stored = async (id) => (await pool().query("SELECT FROM codes WHERE campaign_id = $1", [id])).rowCount;

test("random codes use each symbol of the alphabet about equally", () => {
  const text = randomParts(10_000, 32).replaceAll(",", "");
  expect([...new Set(text)].sort().join("")).toBe(CODE_ALPHABET);
  expect(CODE_ALPHABET).not.toMatch(/[01OI]/);
  // Ten standard deviations either side of 10,000.
  for (const symbol of CODE_ALPHABET) expect(Math.abs(text.split(symbol).length - 1 - 10_000)).toBeLessThan(1000);
});

test("a large batch is exact even when its job runs twice at once, and exports with the code first", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  const started = await game.api("POST", `/campaigns/${id}/codes`, { count: 26_000, prefix: "vip-", length: 14 });
  expect(started).toMatchObject({ status: 202, body: { data: { status: "pending" } } });
  const run = () => generateCodesJob.run({ actor: game.owner }, { id: started.body.data.id });
  await Promise.all([run(), run()]);
  expect(await game.ok("GET", `/code-batches/${started.body.data.id}`)).toMatchObject({
    status: "completed",
    completed_count: 26_000,
  });

  const [header, ...rows] = String((await game.api("GET", `/campaigns/${id}/codes/export`)).body)
    .trim()
    .split("\r\n");
  const codes = new Set(rows.map((row) => row.split(",")[0]).filter((code) => /^VIP-[2-9A-HJ-NP-Z]{10}$/.test(code)));
  expect([header.split(",")[0], rows.length, codes.size]).toEqual(["code", 26_000, 26_000]);
});

test("codes that collide are drawn again", async () => {
  const game = await createGame();
  const { id } = await game.offer("SEED");
  await inWorkspace(game.owner, async (context) => {
    const batch = await context.db.codeBatch.findFirstOrThrow();
    await insertRandomCodes(context, { ...batch, length: 2 }, 500);
  });
  expect(await stored(id)).toBe(501);
});

test("a cancelled batch makes no more codes", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  const batch = await game.ok("POST", `/campaigns/${id}/codes`, { count: 5000 });
  expect((await game.ok("POST", `/code-batches/${batch.id}/cancel`)).status).toBe("cancelled");
  await generateCodesJob.run({ actor: game.owner }, { id: batch.id });
  expect(await stored(id)).toBe(0);
});

test("a batch that could be guessed is refused with a length that would do, earlier batches included", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  const ask = (count, length = 12) => game.api("POST", `/campaigns/${id}/codes`, { count, length, prefix: "ABCDEFGH" });
  // Four random characters make 1,048,576 codes, of which 104 may exist.
  expect(await game.ok("GET", "/code-batches/odds?count=105&prefix=ABCDEFGH")).toEqual({
    guesses_per_hit: 9986,
    acceptable: false,
    shortest_length: 13,
  });
  expect((await ask(105)).body).toMatchObject({
    error: "invalid",
    message: expect.stringMatching(/9,986.*length of 13/),
  });
  expect((await Promise.all([ask(60), ask(60)])).map(({ status }) => status).sort()).toEqual([202, 422]);
  expect([(await ask(44)).status, (await ask(1)).status, (await ask(1, 13)).status]).toEqual([202, 422, 202]);
  // Crowded prefixes do not count against codes that are random from the start.
  await game.ok("POST", `/campaigns/${id}/codes`, { count: 100, prefix: "ZYXWVUTS" });
  expect((await game.ok("GET", "/code-batches/odds?count=10")).guesses_per_hit).toBeGreaterThan(1e15);
  expect((await ask(1, 8)).body.message).toMatch(/no room/);
});

test.each([
  [{}, "count"],
  [{ count: 0 }, "count"],
  [{ count: 1_000_001 }, "count"],
  [{ count: 1.5 }, "count"],
  [{ count: 1, length: 33 }, "length"],
  [{ count: 1, prefix: "=A/" }, "prefix"],
  [{ code: "a/b" }, "code"],
  [{ code: "---" }, "code"],
  [{ code: "A".repeat(33) }, "code"],
  [{ code: "TWO", count: 2 }, "count"],
  [{ code: "ONCE", reusable: false, max_uses: 5 }, "max_uses"],
])("codes asked for with %j are refused beside the field", async (input, field) => {
  const game = await createGame();
  const { status, body } = await game.api("POST", `/campaigns/${(await game.campaign()).id}/codes`, input);
  expect([status, Object.keys(body.fields)]).toEqual([422, [field]]);
});

test("a chosen code is unique in its workspace however it is typed, and free in another", async () => {
  const [game, other] = [await createGame(), await createGame()];
  await game.offer("WEL-COME");
  await other.offer("WELCOME");
  const { id } = await game.campaign({ name: "Second" });
  expect(await game.api("POST", `/campaigns/${id}/codes`, { code: "welcome" })).toMatchObject({
    status: 409,
    body: { message: "WEL-COME already exists, in “Launch”." },
  });
  expect(await game.ok("GET", `/campaigns/${id}/batches`)).toEqual([]);
});

test("codes can be searched as typed, and a whole batch disabled", async () => {
  const game = await createGame();
  const { id } = await game.offer("KEEP_ME", { reusable: true });
  const batch = await game.ok("POST", `/campaigns/${id}/codes`, { count: 4 });
  await game.redeem("keep_me");
  expect(await game.ok("GET", `/campaigns/${id}/codes?search=ke-ep_`)).toMatchObject([
    { code: "KEEP_ME", uses: 1, redeemed_at: null },
  ]);
  expect(await game.codes(id, "search=%25")).toEqual([]);
  const selection = { matching: { filter: { batch: batch.id } } };
  expect(await game.ok("POST", `/campaigns/${id}/codes/disable`, { selection })).toEqual({ count: 4 });
  expect(await game.codes(id, "filter[status]=available")).toEqual(["KEEP_ME"]);
});
