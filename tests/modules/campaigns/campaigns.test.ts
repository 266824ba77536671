import { expect, test } from "vitest";
import { campaignsModule, readRedeemPage, redeemOnPage } from "@/lib/modules/campaigns/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { restClient } from "../../support/rest";
import { createGame } from "./game";

test.each([
  [{ name: " " }, "name"],
  [{ name: "x".repeat(192) }, "name"],
  [{ start_at: "2027-02-30" }, "start_at"],
  [{ end_at: "next week" }, "end_at"],
  [{ start_at: "2027-07-11", end_at: "2027-07-10" }, "end_at"],
  [{ rewards: [{ type: "coins", amount: 0 }] }, "rewards.0.amount"],
  [{ rewards: [{ type: "coins", item_id: -1 }] }, "rewards.0.item_id"],
])("a campaign with %j is refused beside its field", async (fields, field) => {
  const { status, body } = await (await createGame()).api("POST", "/campaigns", { name: "Launch", ...fields });
  expect([status, Object.keys(body.fields)]).toEqual([422, [field]]);
});

test("a window takes dates, local times and instants, across a change of clocks", async () => {
  const game = await createGame({ time_zone: "Europe/Berlin" });
  async function windowOf(start_at, end_at) {
    const made = await game.campaign({ start_at, end_at });
    return [made.start_at, made.end_at];
  }
  expect(await windowOf("2027-03-28", "2027-03-28")).toEqual(["2027-03-27T23:00:00.000Z", "2027-03-28T21:59:59.999Z"]);
  expect(await windowOf("2027-07-10 18:00", "2027-07-10T18:00:00-04:00")).toEqual([
    "2027-07-10T16:00:00.000Z",
    "2027-07-10T22:00:00.000Z",
  ]);
});

test("saving over someone's newer change is refused, and a partial change keeps the rest", async () => {
  const game = await createGame();
  const { id, updated_at } = await game.campaign({ description: "Kept", end_at: "2999-01-01" });
  const changed = await game.ok("PATCH", `/campaigns/${id}`, { name: "First", updated_at });
  expect(changed).toMatchObject({
    description: "Kept",
    end_at: "2999-01-01T23:59:59.999Z",
    rewards: [{ amount: 500 }],
  });
  expect((await game.api("PATCH", `/campaigns/${id}`, { name: "Second", updated_at })).status).toBe(409);
});

test("the list's status filter agrees with each campaign's status", async () => {
  const game = await createGame();
  const kinds = {
    active: {},
    paused: { paused: true },
    scheduled: { start_at: "2999-01-01" },
    expired: { end_at: "2020-01-01", paused: true },
  };
  for (const [name, fields] of Object.entries(kinds)) await game.campaign({ name, ...fields });
  for (const status of Object.keys(kinds)) {
    expect(await game.ok("GET", `/campaigns?filter[status]=${status}`)).toMatchObject([{ name: status, status }]);
  }
});

test("managed reward types label replies, keep their order, and can be made the only ones", async () => {
  const game = await createGame();
  await game.offer("BOTH", { reusable: true }, { rewards: [{ type: "coins", amount: 5 }, { type: "hat" }] });
  const coins = await game.ok("POST", "/reward-types", { key: "coins", label: "Coins" });
  const gems = await game.ok("POST", "/reward-types", { key: "gems", label: "Gems" });
  await game.ok("PATCH", `/reward-types/${coins.id}`, { label: "Gold coins" });
  expect((await game.redeem("BOTH")).body.data.rewards).toEqual([
    { type: "coins", label: "Gold coins", amount: 5 },
    { type: "hat", amount: 1 },
  ]);
  expect((await game.ok("PUT", "/reward-types/order", { ids: [gems.id] })).types.map(({ key }) => key)).toEqual([
    "gems",
    "coins",
  ]);
  expect((await game.api("POST", "/reward-types", { key: "gems", label: "Again" })).status).toBe(409);
  expect((await game.api("DELETE", `/reward-types/${coins.id}`)).body.message).toBe(
    "“Launch” gives this reward. Remove it there first.",
  );

  await game.ok("PATCH", "/redeem-settings", { listed_rewards_only: true });
  expect((await game.api("POST", "/campaigns", { name: "Typo", rewards: [{ type: "coin" }] })).body.message).toMatch(
    /gems, coins/,
  );
  const [old] = await game.ok("GET", "/campaigns");
  await game.ok("PATCH", `/campaigns/${old.id}`, { rewards: old.rewards });
});

test("campaigns carry custom fields through REST, filters and exports", async () => {
  const game = await createGame();
  await game.ok("PATCH", "/collections/_campaigns", { fields: [{ key: "channel", label: "Channel", required: true }] });
  expect((await game.api("POST", "/campaigns", { name: "Bare" })).body.fields).toHaveProperty(["custom.channel"]);
  const { id } = await game.campaign({ name: "Stream", custom: { channel: "Video" } });
  await game.campaign({ name: "Poster", custom: { channel: "Print" } });
  expect((await game.ok("PATCH", `/campaigns/${id}`, { custom: { channel: "Live" } })).custom.values).toEqual({
    channel: "Live",
  });
  expect(await game.ok("GET", "/campaigns?filter[custom.channel]=Live")).toMatchObject([{ name: "Stream" }]);
  const file = await game.api("GET", "/campaigns/export?columns=name&columns=rewards&columns=custom.channel&sort=name");
  expect(String(file.body).trim().split("\r\n")).toEqual([
    "Name,Rewards,Channel",
    "Poster,500 × coins,Print",
    "Stream,500 × coins,Live",
  ]);
  await game.ok("DELETE", `/campaigns/${id}`);
  expect((await pool().query("SELECT FROM records WHERE id = $1", [id])).rowCount).toBe(0);
});

test("support can follow a code and a player, and undo a redemption once, with a reason", async () => {
  const game = await createGame();
  const { id } = await game.offer("ONE-TIME", { reusable: false, max_uses_per_player: 1 });
  await game.redeemAs("ada", "ONETIMR");
  await game.redeemAs("ada", "ONETIME");
  await game.redeemAs("bo", "ONETIME");
  expect(await game.ok("GET", "/redeem-history?q=one%20time")).toMatchObject({
    code: { code: "ONE-TIME", status: "redeemed" },
    redemptions: [{ player_id: "ada" }],
    failures: [{ player_id: "bo", reason: "code_already_redeemed" }],
  });
  const ada = await game.ok("GET", "/redeem-history?q=ada");
  expect(ada).toMatchObject({ code: null, failures: [{ code: "ONETIMR", reason: "code_not_found" }] });

  const undo = (reason) => game.api("POST", `/redemptions/${ada.redemptions[0].id}/undo`, { reason });
  expect((await undo(" ")).status).toBe(422);
  expect((await undo("The game crashed")).body.data).toMatchObject({
    status: "undone",
    undo_reason: "The game crashed",
  });
  expect((await undo("Again")).status).toBe(409);
  expect((await game.redeemAs("ada", "ONETIME")).status).toBe(200);
  expect(await game.ok("GET", `/campaigns/${id}`)).toMatchObject({ code_count: 1, redemption_count: 1 });
  expect(String((await game.api("GET", `/campaigns/${id}/redemptions/export`)).body)).toMatch(
    /undone.*The game crashed/,
  );
});

test("charts count by the workspace's days, and refusals by reason", async () => {
  const game = await createGame({ time_zone: "Pacific/Auckland", redeem_rate_limit: "4,1" });
  const { id } = await game.offer("TWICE", { max_uses: 2 });
  for (const code of ["TWICE", "TWICE", "TWICE", "WRONG", "WRONG", "WRONG"]) await game.redeem(code);
  await pool().query(
    `UPDATE redemptions SET created_at = date_trunc('day', now(), 'Pacific/Auckland') - interval '1 second'
     WHERE id = (SELECT min(id) FROM redemptions WHERE campaign_id = $1)`,
    [id],
  );
  const own = await game.ok("GET", `/redeem-statistics?campaign_id=${id}&period=7d`);
  expect(own.series.map(({ redeemed }) => redeemed)).toEqual([0, 0, 0, 0, 0, 1, 1]);
  expect(own.failures).toEqual([{ reason: "code_limit_reached", count: 1 }]);
  const all = await game.ok("GET", "/redeem-statistics?period=24h");
  expect(all.series).toHaveLength(24);
  expect(Object.fromEntries(all.failures.map(({ reason, count }) => [reason, count]))).toEqual({
    code_limit_reached: 1,
    code_not_found: 1,
    rate_limited: 1,
  });
});

test("a viewer sees campaigns but cannot list or export codes", async () => {
  const game = await createGame();
  const { id } = await game.offer("SECRET");
  const viewer = restClient(await game.apiKey("viewer"));
  const statuses = ["", "/codes", "/codes/export", "/redemptions"].map(
    async (path) => (await viewer("GET", `/campaigns/${id}${path}`)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 403, 403, 403]);
});

test("the public page can insist on a player, shares the limit, and can be switched off", async () => {
  const game = await createGame({ redeem_rate_limit: "3,1" });
  await game.offer("GIFT");
  await game.ok("PATCH", "/redeem-settings", { api_access: "key", page_enabled: true, page_player: "required" });
  const submit = (player, attemptId) => redeemOnPage({ slug: game.slug, code: "gift", player, attemptId });
  expect(await submit(" ", "1")).toMatchObject({ error: "player_required" });
  const won = await submit("ada", "2");
  expect(won).toMatchObject({ name: "Launch", rewards: [{ name: "coins", amount: 500 }] });
  expect(await submit("ada", "2")).toEqual(won);
  expect(await submit("ada", "3")).toMatchObject({ error: "rate_limited" });
  await game.ok("PATCH", "/redeem-settings", { page_enabled: false });
  expect([await readRedeemPage(game.slug), (await submit("ada", "4")).error]).toEqual([null, "api_disabled"]);
});

test("sample data loads once, and the palette finds its campaigns, codes and players", async () => {
  const game = await createGame();
  await campaignsModule.loadSample(game.owner);
  await campaignsModule.loadSample(game.owner);
  const [festival, ...others] = await game.ok("GET", "/campaigns");
  expect([festival.code_count, festival.redemption_count, others.length]).toEqual([500, 300, 1]);
  const [{ player_id }] = await game.ok("GET", `/campaigns/${festival.id}/redemptions`);
  const find = (source, text) =>
    inWorkspace(game.owner, (context) => campaignsModule.search[source].search(context, text, 5));
  expect(await find(0, "lantern")).toMatchObject([{ path: `/campaigns/${festival.id}` }]);
  expect(await find(1, "sample wel")).toMatchObject([{ title: "SAMPLE-WELCOME" }]);
  expect(await find(1, player_id)).toMatchObject([{ title: player_id }]);
});

test("old refusals and stored answers are pruned, and redemptions are not", async () => {
  const game = await createGame();
  await game.offer("ONCE");
  for (const key of ["a", "b"]) await game.redeemAs("ada", "ONCE", { headers: { "idempotency-key": key } });
  const tables = ["redemptions", "redeem_failures", "redeem_replies"];
  const each = (sql) => Promise.all(tables.map(async (table) => (await pool().query(sql(table), [game.id])).rowCount));
  const prune = () => campaignsModule.schedules[0].job.run({ actor: game.owner }, {});
  await prune();
  expect(
    await each((table) => `UPDATE ${table} SET created_at = now() - interval '91 days' WHERE workspace_id = $1`),
  ).toEqual([1, 1, 2]);
  await prune();
  expect(await each((table) => `SELECT FROM ${table} WHERE workspace_id = $1`)).toEqual([1, 0, 0]);
});
