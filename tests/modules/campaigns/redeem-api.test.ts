import { Temporal } from "temporal-polyfill";
import { describe, expect, onTestFinished, test } from "vitest";
import { inWorkspace } from "@/lib/platform/context";
import { pool, unscoped } from "@/lib/platform/db/client";
import { callRedeem } from "@/lib/platform/directory/redeem";
import { hashToken } from "@/lib/platform/secrets";
import { createGame, tally, times } from "./game";

const bearer = (key) => ({ headers: { authorization: `Bearer ${key}` } });
const from = (address) => ({ headers: { "x-forwarded-for": address } });
const errorOf = async (reply) => (await reply).body.error;

test("HEAD, check, a prefetch and a bad request all spend nothing", async () => {
  const game = await createGame();
  await game.offer("ONCE");
  expect(await game.redeem("ONCE", { method: "HEAD" })).toMatchObject({ status: 200, body: "" });
  expect((await game.redeem("ONCE/check")).body.data).toMatchObject({
    code: "ONCE",
    redeemed_at: null,
    rewards: [{ type: "coins" }],
  });
  for (const headers of [{ "sec-purpose": "prefetch;prerender" }, { purpose: "prefetch" }, { "x-moz": "prefetch" }]) {
    expect(await errorOf(game.redeem("ONCE", { headers }))).toBe("prefetch_refused");
  }
  for (const body of ["{broken", "[]", { player_id: {} }, { player_id: "a\0b" }, { player_id: "x".repeat(20_000) }]) {
    expect(await errorOf(game.redeem("ONCE", { method: "POST", body }))).toBe("invalid_request");
  }
  expect((await game.redeem("ONCE", { method: "DELETE" })).status).toBe(405);
  expect((await game.redeem("ONCE/check", { method: "POST" })).status).toBe(405);
  expect((await game.redeem("ONCE", { method: "POST" })).status).toBe(200);
  expect(await errorOf(game.redeem("ONCE/check"))).toBe("code_already_redeemed");
});

test("a retry with the same Idempotency-Key gets the first answer, even when it overtakes it", async () => {
  const game = await createGame();
  const { id } = await game.offer("ONCE");
  const headers = { "idempotency-key": "order-1" };
  const replies = await times(10, () => game.redeemAs(7, "ONCE", { headers }));
  expect(tally(replies)).toEqual({ 200: 10 });
  expect(new Set(replies.map(({ body }) => JSON.stringify(body))).size).toBe(1);
  expect(replies.filter((reply) => reply.headers.has("idempotent-replayed"))).toHaveLength(9);
  expect(await game.ok("GET", `/campaigns/${id}/redemptions`)).toMatchObject([{ player_id: "7" }]);

  expect((await game.redeemAs(8, "ONCE", { headers })).status).toBe(409);
  expect((await game.redeemAs(7, "OTHER", { headers })).status).toBe(404);
  expect((await game.redeemAs(7, "ONCE", { headers: { "idempotency-key": "order-2" } })).status).toBe(409);
});

test("a 64-bit player number keeps every digit", async () => {
  const game = await createGame();
  const { id } = await game.offer("ONCE");
  await game.redeem("ONCE", { method: "POST", body: '{"player_id": 76561198000000001}' });
  expect(await game.ok("GET", `/campaigns/${id}/redemptions`)).toMatchObject([{ player_id: "76561198000000001" }]);
});

test("a limit per player needs a player, and a refusal spends none of the total", async () => {
  const game = await createGame();
  await game.offer("TWICE", { reusable: true, max_uses: 3, max_uses_per_player: 2 });
  expect(await errorOf(game.redeem("TWICE"))).toBe("player_required");
  expect(tally(await times(6, () => game.redeemAs("ada", "TWICE")))).toEqual({ 200: 2, 409: 4 });
  expect(await errorOf(game.redeem("TWICE/check?player_id=ada"))).toBe("player_limit_reached");
  const form = {
    method: "POST",
    body: "player_id=bo",
    headers: { "content-type": "application/x-www-form-urlencoded" },
  };
  expect((await game.redeem("TWICE", form)).status).toBe(200);
  expect(await errorOf(game.redeemAs("cy", "TWICE"))).toBe("code_limit_reached");
});

test("for single-use codes, a limit per player counts the whole batch", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  await game.ok("POST", `/campaigns/${id}/codes`, { count: 5, max_uses_per_player: 1 });
  const codes = await game.codes(id);
  expect(tally(await times(5, (n) => game.redeemAs("ada", codes[n])))).toEqual({ 200: 1, 409: 4 });
  expect(await game.codes(id, "filter[status]=available")).toHaveLength(4);
});

test("pausing a campaign or disabling a code refuses it until that is reversed", async () => {
  const game = await createGame();
  const { id } = await game.offer("ON-OFF");
  const selection = { ids: ["on-off"] };
  await game.ok("PATCH", `/campaigns/${id}`, { paused: true });
  expect(await errorOf(game.redeem("ONOFF"))).toBe("campaign_paused");
  await game.ok("PATCH", `/campaigns/${id}`, { paused: false });
  expect(await game.ok("POST", `/campaigns/${id}/codes/disable`, { selection })).toEqual({ count: 1 });
  expect(await errorOf(game.redeem("ONOFF"))).toBe("code_disabled");
  await game.ok("POST", `/campaigns/${id}/codes/enable`, { selection });
  expect((await game.redeem("ONOFF")).status).toBe(200);
});

test("a code valid until a day works late that evening in the workspace's zone, and not the day after", async () => {
  const game = await createGame({ time_zone: "America/Los_Angeles" });
  expect(await game.campaign({ start_at: "2027-07-01", end_at: "2027-07-10" })).toMatchObject({
    start_at: "2027-07-01T07:00:00.000Z",
    end_at: "2027-07-11T06:59:59.999Z",
  });

  // The database's clock cannot be set, so the workspace moves to wherever it is 23:30 now.
  const { hour, minute } = Temporal.Now.plainTimeISO("UTC");
  const ahead = 23 * 60 + 30 - (hour * 60 + minute);
  const offset = ahead > 12 * 60 ? ahead - 24 * 60 : ahead;
  const zone = `${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16)}`;
  const late = await createGame({ time_zone: zone });
  const now = Temporal.Now.plainDateTimeISO(zone);
  expect(now.hour).toBe(23);
  await late.offer("TODAY", {}, { end_at: now.toPlainDate().toString() });
  await late.offer("YESTERDAY", {}, { end_at: now.toPlainDate().subtract({ days: 1 }).toString() });
  await late.offer("TOMORROW", {}, { start_at: now.toPlainDate().add({ days: 1 }).toString() });
  expect(
    await Promise.all(["TODAY", "YESTERDAY", "TOMORROW"].map(async (code) => (await late.redeem(code)).status)),
  ).toEqual([200, 410, 422]);
});

test("checks share the limit, which is kept per workspace and per address or IPv6 /64", async () => {
  const [game, other] = [
    await createGame({ redeem_rate_limit: "2,1" }),
    await createGame({ redeem_rate_limit: "2,1" }),
  ];
  expect((await game.redeem("X/check", from("2001:db8:1:2::1"))).status).toBe(404);
  expect((await game.redeem("X", from("2001:db8:1:2:ffff::9"))).status).toBe(404);
  expect((await game.redeem("X/check", from("2001:db8:1:2::77"))).status).toBe(429);
  expect((await game.redeem("X", from("2001:db8:1:3::1"))).status).toBe(404);
  expect((await other.redeem("X", from("2001:db8:1:2::1"))).status).toBe(404);
});

test("a changed limit applies to the very next request, up or down", async () => {
  const game = await createGame();
  const setLimit = (redeem_rate_limit) =>
    unscoped().workspace.update({ where: { id: game.id }, data: { redeem_rate_limit } });
  await game.redeem("X");
  await setLimit("1,1");
  expect([(await game.redeem("X")).status, (await game.redeem("X")).status]).toEqual([404, 429]);
  await setLimit("5,1");
  expect((await game.redeem("X")).headers.get("x-ratelimit-remaining")).toBe("4");
});

test("a workspace can require a key or switch the API off, at once", async () => {
  const [game, other] = [await createGame(), await createGame()];
  await game.offer("WELCOME", { reusable: true });
  const key = await game.apiKey("editor");
  expect((await game.redeem("WELCOME")).status).toBe(200);

  expect(await game.ok("PATCH", "/redeem-settings", { api_access: "key" })).toMatchObject({ page_enabled: false });
  expect(await errorOf(game.redeem("WELCOME"))).toBe("key_required");
  expect(await errorOf(game.redeem("WELCOME", bearer(await other.apiKey())))).toBe("invalid_key");
  expect(await errorOf(game.redeem("WELCOME", bearer(await game.apiKey("viewer"))))).toBe("key_not_allowed");
  expect((await game.redeem("WELCOME", bearer(key))).status).toBe(200);
  await unscoped().apiKey.delete({ where: { key_hash: hashToken(key) } });
  expect(await errorOf(game.redeem("WELCOME", bearer(key)))).toBe("invalid_key");

  await game.ok("PATCH", "/redeem-settings", { api_access: "off" });
  expect(await errorOf(game.redeem("WELCOME", bearer(await game.apiKey())))).toBe("api_disabled");
  await game.ok("PATCH", "/redeem-settings", { api_access: "open" });
  expect((await game.redeem("WELCOME")).status).toBe(200);
});

test("a game server is limited per player and by its own limit, not by its address", async () => {
  const game = await createGame({ redeem_rate_limit: "2,1" });
  await game.offer("WELCOME", { reusable: true });
  await game.ok("PATCH", "/redeem-settings", { key_rate_limit: "6,1" });
  const server = bearer(await game.apiKey("editor"));
  expect(tally(await times(9, () => game.redeemAs("greedy", "WELCOME", server)))).toEqual({ 200: 2, 429: 7 });
  expect(tally(await times(5, (n) => game.redeemAs(n, "WELCOME", server)))).toEqual({ 200: 4, 429: 1 });
  // Without a key, naming other players gains nothing.
  expect(tally(await times(5, (n) => game.redeemAs(`p${n}`, "WELCOME")))).toEqual({ 200: 2, 429: 3 });
});

test("only the listed sites may redeem from a browser, and others spend nothing", async () => {
  const game = await createGame();
  await game.offer("ONCE");
  const [ours, theirs] = [{ origin: "https://play.example.test" }, { origin: "https://other.example.test" }];
  const allowed = (reply) => reply.headers.get("access-control-allow-origin");
  expect(allowed(await game.redeem("ONCE/check", { headers: theirs }))).toBe("*");

  await game.ok("PATCH", "/redeem-settings", { cors_origins: ["https://Play.example.test/"] });
  expect(allowed(await game.redeem("ONCE", { method: "OPTIONS", headers: ours }))).toBe(ours.origin);
  expect(allowed(await game.redeem("ONCE", { method: "OPTIONS", headers: theirs }))).toBeNull();
  expect(await errorOf(game.redeem("ONCE", { headers: theirs }))).toBe("origin_not_allowed");
  const reply = await game.redeem("ONCE", { headers: ours });
  expect([reply.status, allowed(reply)]).toEqual([200, ours.origin]);
});

test("a workspace's transaction cannot call the function that crosses workspaces", async () => {
  const { owner } = await createGame();
  const nulls = Array(14).fill("NULL").join();
  await expect(inWorkspace(owner, ({ db }) => db.$queryRawUnsafe(`SELECT redeem_code(${nulls})`))).rejects.toThrow(
    /permission denied/,
  );
  await expect(inWorkspace(owner, ({ db }) => db.$queryRaw`SELECT redeem_codes('[]')`)).rejects.toThrow(
    /permission denied/,
  );
});

describe("requests that arrive together", () => {
  const callOf = (game, codeId, more = {}) => ({ workspaceId: game.id, codeId, spend: true, channel: "api", ...more });
  const redeem = (game, codeId, more?) => callRedeem({ slug: game.slug }, callOf(game, codeId, more));
  const said = (outcome) => outcome.error ?? outcome.data.code;

  async function offering(...codes) {
    const game = await createGame();
    for (const code of codes) await game.offer(code);
    return game;
  }

  async function openTransaction() {
    const client = await pool().connect();
    onTestFinished(() => client.release(true));
    await client.query("BEGIN");
    return client;
  }

  test("share one commit, and each gets its own answer", async () => {
    const [game, other] = [await offering("ZEBRA", "APPLE"), await offering("MANGO")];
    const asked = [
      [game, "ZEBRA"],
      [game, "MANGO"],
      [other, "MANGO"],
      [game, "ZEBRA"],
      [game, "APPLE"],
    ];
    const outcomes = await Promise.all(asked.map(([where, code]) => redeem(where, code)));
    expect(outcomes.map(said)).toEqual(["ZEBRA", "code_not_found", "MANGO", "code_already_redeemed", "APPLE"]);
    const { rows } = await pool().query(
      "SELECT count(*)::int FROM redemptions WHERE workspace_id = ANY($1) GROUP BY xmin::text",
      [[game.id, other.id]],
    );
    expect(rows).toEqual([{ count: 3 }]);
  });

  test("wait for the disk although one of them is refused", async () => {
    const game = await offering("APPLE");
    const client = await openTransaction();
    await client.query("SET LOCAL synchronous_commit = on");
    await client.query("SELECT redeem_codes($1)", [JSON.stringify([callOf(game, "APPLE"), callOf(game, "WRONG")])]);
    expect((await client.query("SHOW synchronous_commit")).rows).toEqual([{ synchronous_commit: "on" }]);
  });

  test("are neither failed nor held up by one of their number", async () => {
    const game = await offering("APPLE", "BERRY", "LOCKED");
    const [apple, broken] = await Promise.allSettled([redeem(game, "APPLE"), redeem(game, "BERRY", { channel: null })]);
    expect([said(apple.value), broken.status]).toEqual(["APPLE", "rejected"]);

    const client = await openTransaction();
    await client.query("SELECT FROM codes WHERE workspace_id = $1 AND id = 'LOCKED' FOR UPDATE", [game.id]);
    const [berry, locked] = [redeem(game, "BERRY"), redeem(game, "LOCKED")];
    expect(said(await berry)).toBe("BERRY");
    await client.query("COMMIT");
    expect(said(await locked)).toBe("LOCKED");
  });
});
