import { expect, test } from "vitest";
import { pool, unscoped } from "@/lib/platform/db/client";
import { createGame, send, times } from "./game";

const PAST = { start_at: "2020-01-01", end_at: "2020-02-01" };

test("a redeemed code answers with its campaign and rewards, and no null reward keys", async () => {
  const game = await createGame();
  const rewards = [
    { type: "coins", amount: 500, item_id: null },
    { type: "character", item_id: 0, payload: { skin: "gold", note: null } },
  ];
  const { id, number } = await game.campaign({ name: "Easter", rewards });
  await game.ok("POST", `/campaigns/${id}/codes`, { count: 1, prefix: "easter" });
  const [code] = await game.codes(id);
  expect(code).toMatch(/^EASTER[2-9A-HJ-NP-Z]{6}$/);

  const { status, body, headers } = await game.redeem(code);
  expect(status).toBe(200);
  expect(body).toEqual({
    data: {
      code,
      reusable: false,
      redeemed_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00$/),
      campaign: { id: number, name: "Easter", description: null },
      rewards: [
        { type: "coins", amount: 500 },
        { type: "character", amount: 1, item_id: 0, payload: { skin: "gold", note: null } },
      ],
    },
  });
  expect(Number.isInteger(number)).toBe(true);
  expect(Math.abs(Date.parse(body.data.redeemed_at) - Date.now())).toBeLessThan(60_000);
  expect(headers.get("cache-control")).toBe("no-store");
});

test("a reusable code works again and again, and never has a redeemed_at", async () => {
  const game = await createGame();
  await game.offer("WELCOME", { reusable: true });
  for (const { body } of await times(3, () => game.redeem("WELCOME"))) {
    expect(body.data).toMatchObject({ reusable: true, redeemed_at: null });
  }
});

test("the four refusals have their exact statuses and bodies", async () => {
  const game = await createGame();
  await game.offer("USED");
  await game.redeem("USED");
  await game.offer("EARLY", {}, { start_at: "2999-01-01" });
  await game.offer("LATE", {}, PAST);
  const replies = await Promise.all(["no%20Such-{one}'", "USED", "EARLY", "LATE"].map((code) => game.redeem(code)));
  expect(replies.map(({ status, body }) => [status, body])).toEqual([
    [404, { error: "code_not_found", message: "The code `no Such-{one}'` does not exist." }],
    [409, { error: "code_already_redeemed", message: "This code has already been redeemed." }],
    [422, { error: "campaign_not_started", message: "This code is not active yet." }],
    [410, { error: "campaign_expired", message: "This code has expired." }],
  ]);
});

test("a used code of an expired campaign answers as used", async () => {
  const game = await createGame();
  const { id } = await game.offer("ONCE");
  await game.redeem("ONCE");
  await game.ok("PATCH", `/campaigns/${id}`, PAST);
  expect((await game.redeem("ONCE")).status).toBe(409);
});

test("ten attempts a minute are allowed, successes included, with Laravel's headers", async () => {
  const game = await createGame({ redeem_rate_limit: null });
  await game.offer("WELCOME", { reusable: true });
  for (let remaining = 9; remaining >= 0; remaining--) {
    const { status, headers } = await game.redeem(remaining % 2 ? "WELCOME" : "WRONG");
    expect([
      status,
      headers.get("x-ratelimit-limit"),
      headers.get("x-ratelimit-remaining"),
      headers.get("retry-after"),
    ]).toEqual([remaining % 2 ? 200 : 404, "10", String(remaining), null]);
  }
  const { status, headers, body } = await game.redeem("WELCOME");
  expect([status, body, headers.get("x-ratelimit-remaining")]).toEqual([429, { message: "Too Many Attempts." }, "0"]);
  const wait = Number(headers.get("retry-after"));
  expect(wait > 0 && wait <= 60).toBe(true);
  expect(Math.abs(Number(headers.get("x-ratelimit-reset")) - wait - Date.now() / 1000)).toBeLessThan(10);
});

test.each(["summer2027", "sum mer-20 27", "ＳＵＭＭＥＲー２０２７", " summer–2027\u200b\n"])(
  "a player may type %j",
  async (typed) => {
    const game = await createGame();
    await game.offer("Summer-2027");
    expect((await game.redeem(encodeURIComponent(typed))).body.data.code).toBe("SUMMER-2027");
  },
);

test.each(["%00", "%", "%ff%fe", "-", "A".repeat(5000), "a%2Fb", "%25"])(
  "an awkward code is simply not found",
  async (code) => {
    const game = await createGame();
    expect(await game.redeem(code)).toMatchObject({ status: 404, body: { error: "code_not_found" } });
  },
);

test("the short address serves the domain's owner or the default workspace, and never searches", async () => {
  const home = await createGame();
  const other = await createGame({ domain: "play.example.test" });
  await home.offer("HOME", { reusable: true });
  await other.offer("OTHER", { reusable: true });
  const onDomain = { headers: { host: "Play.Example.test:443" } };
  const statuses = async (options?) => [
    (await send("/api/redeem/HOME", options)).status,
    (await send("/api/redeem/OTHER", options)).status,
  ];

  expect((await send("/api/redeem/HOME")).body.error).toBe("workspace_not_found");
  await unscoped().instanceSetting.create({ data: { key: "default_workspace", value: home.id } });
  expect(await statuses()).toEqual([200, 404]);
  expect(await statuses(onDomain)).toEqual([200, 404]);
  await unscoped().workspace.update({ where: { id: other.id }, data: { domain_verified_at: new Date() } });
  expect(await statuses(onDomain)).toEqual([404, 200]);
  expect((await home.redeem("OTHER")).status).toBe(404);

  await pool().query("DELETE FROM workspaces WHERE id = $1", [home.id]);
  expect(await statuses()).toEqual([404, 404]);
  expect((await pool().query("SELECT FROM redemptions WHERE workspace_id = $1", [home.id])).rowCount).toBe(0);
});

test("a game's own bearer token is ignored and lifts no limit, while another workspace's key is refused", async () => {
  const [game, other] = [await createGame({ redeem_rate_limit: "3,1" }), await createGame()];
  await game.offer("WELCOME", { reusable: true });
  const { key } = await other.ok("POST", "/api-keys", { name: "Server", role: "editor" });
  const statuses = [];
  for (const token of [key, "12|player-session", "null", "another"]) {
    statuses.push((await game.redeem("WELCOME", { headers: { authorization: `Bearer ${token}` } })).status);
  }
  expect(statuses).toEqual([401, 200, 200, 429]);
});
