import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { useApp } from "../../support/app";
import { lacks } from "../../support/needs";
import { startReceiver } from "../../support/receiver";
import { startRedis } from "../../support/redis";
import { createGame, tally, times } from "./game";

describe("two web processes on one database", () => {
  const app = useApp({ worker: false });
  let origins;
  beforeAll(async () => {
    origins = [app.url, (await app.startWeb()).url];
  });
  const on = (n) => ({ origin: origins[n % 2] });

  test("200 parallel attempts on a single-use code give exactly one success", async () => {
    const game = await createGame();
    await game.offer("ONCE");
    expect(tally(await times(200, (n) => game.redeem("once", on(n))))).toEqual({ 200: 1, 409: 199 });
  });

  test("a limit of N gives exactly N", async () => {
    const game = await createGame();
    const { id } = await game.offer("FEW", { reusable: true, max_uses: 37 });
    expect(tally(await times(200, (n) => game.redeem("FEW", on(n))))).toEqual({ 200: 37, 409: 163 });
    expect((await game.ok("GET", `/campaigns/${id}`)).redemption_count).toBe(37);
  });

  test("each player gets exactly their limit, and their refusals spend none of the total", async () => {
    const game = await createGame();
    const { id } = await game.offer("EACH", { reusable: true, max_uses: 10, max_uses_per_player: 3 });
    const replies = await times(120, (n) => game.redeemAs(`player-${n % 3}`, "EACH", on(n)));
    for (const player of [0, 1, 2])
      expect(tally(replies.filter((_, n) => n % 3 === player))).toEqual({ 200: 3, 409: 37 });
    expect(await game.ok("GET", `/campaigns/${id}/codes`)).toMatchObject([{ uses: 9 }]);
  });

  test("they share one rate limit, which a forged X-Forwarded-For does not escape", async () => {
    const game = await createGame({ redeem_rate_limit: null });
    const forged = (n) => ({
      ...on(n),
      headers: { "x-forwarded-for": `203.0.113.${n}`, "x-real-ip": `203.0.113.${n}` },
    });
    expect(tally(await times(30, (n) => game.redeem("GUESS", forged(n))))).toEqual({ 404: 10, 429: 20 });
    await game.ok("PATCH", "/workspace", { redeem_rate_limit: "4,1" });
    expect(tally(await times(10, (n) => game.redeem("GUESS", on(n))))).toEqual({ 404: 4, 429: 6 });
  });

  test("over HTTP, HEAD spends nothing and a stray percent sign is only an unknown code", async () => {
    const game = await createGame();
    await game.offer("ONCE");
    expect((await game.redeem("ONCE", { ...on(0), method: "HEAD" })).status).toBe(200);
    expect((await game.redeem("100%", on(0))).body.message).toBe("The code `100%` does not exist.");
    expect((await game.redeem("ONCE", on(1))).status).toBe(200);
  });

  test("after kill -9 under load, every 200 has its redemption row and its webhook", async () => {
    const receiver = await startReceiver();
    const game = await createGame();
    const { id } = await game.campaign();
    await game.ok("POST", `/campaigns/${id}/codes`, { count: 1000 });
    await game.ok("POST", "/webhooks", { url: `http://localhost:${receiver.port}`, events: ["code.redeemed"] });
    const column = async (sql) => (await pool().query(sql, [game.id])).rows.map(({ code }) => code).sort();
    const waiting = await column("SELECT code FROM codes WHERE workspace_id = $1");

    const doomed = await app.startWeb();
    const confirmed = [];
    let killed;
    await times(24, async () => {
      for (let code; (code = waiting.pop());) {
        const reply = await game.redeem(code, { origin: doomed.url }).catch(() => null);
        if (!reply) return;
        if (reply.status === 200 && confirmed.push(code) === 150) killed = doomed.kill();
      }
    });
    await killed;
    expect(confirmed.length >= 150 && waiting.length > 0).toBe(true);

    await app.startWorker({ OUTBOUND_ALLOW: `127.0.0.1:${receiver.port}` });
    const recorded = await column("SELECT code_id AS code FROM redemptions WHERE workspace_id = $1");
    expect(recorded).toEqual(expect.arrayContaining(confirmed));
    expect(await column("SELECT code FROM codes WHERE workspace_id = $1 AND uses > 0")).toEqual(recorded);
    const announced = () => receiver.requests.map(({ body }) => JSON.parse(body).data.code).sort();
    await expect.poll(announced, { timeout: 60_000 }).toEqual(recorded);
    receiver.stop();
  });

  describe.skipIf(lacks("redis-server"))("with Redis", () => {
    let redis;
    beforeAll(async () => void (redis = await startRedis()));
    afterAll(() => redis.stop());

    test("they share its limit, and when it goes down they go on redeeming and limiting", async () => {
      const pair = await times(2, () => app.startWeb({ REDIS_URL: redis.url }));
      const burst = async (game) => tally(await times(20, (n) => game.redeem("WELCOME", { origin: pair[n % 2].url })));
      const inPostgres = async ({ id }) =>
        (await pool().query("SELECT FROM rate_limits WHERE key LIKE $1", [`%${id}%`])).rowCount;
      const [before, after] = await times(2, () => createGame({ redeem_rate_limit: "6,1" }));
      for (const game of [before, after]) await game.offer("WELCOME", { reusable: true });

      expect([await burst(before), await inPostgres(before)]).toEqual([{ 200: 6, 429: 14 }, 0]);
      await redis.stop();
      expect([await burst(after), await inPostgres(after)]).toEqual([{ 200: 6, 429: 14 }, 1]);
    });
  });
});
