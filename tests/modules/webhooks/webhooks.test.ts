import { Webhook } from "standardwebhooks";
import { afterAll, beforeEach, expect, test } from "vitest";
import { emitEvent, emitEvents, eraseEventsOf, webhooksModule } from "@/lib/modules/webhooks/server";
import { RETRY_SECONDS } from "@/lib/modules/webhooks/server/deliver";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { startReceiver } from "../../support/receiver";
import { createGame } from "../campaigns/game";

const [receiver, forbidden] = [await startReceiver(), await startReceiver()];
process.env.OUTBOUND_ALLOW = `127.0.0.1:${receiver.port}`;
const [deliver, prune] = webhooksModule.schedules;

afterAll(() => [receiver, forbidden].forEach(({ stop }) => stop()));
beforeEach(() => Object.assign(receiver, { requests: [], answer: () => ({ status: 204 }) }));

/** A workspace with an endpoint. `send` is one turn of the worker, after `skipWait` has made every retry due. */
async function subscribed(events = ["code.redeemed"], url = `${receiver.url}/hook`) {
  const game = await createGame();
  const { id, secret } = await game.ok("POST", "/webhooks", { url, events });
  return {
    game,
    secret,
    path: `/webhooks/${id}`,
    log: () => game.ok("GET", `/webhooks/${id}/deliveries`),
    send: () => deliver.job.run({ actor: game.owner }, {}),
    skipWait: () =>
      pool().query(
        "UPDATE webhook_deliveries SET next_attempt_at = now() - interval '1 second' WHERE endpoint_id = $1 AND status = 'pending'",
        [id],
      ),
  };
}

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

test("a redemption and its undoing arrive signed, and a refusal or a check sends nothing", async () => {
  const { game, secret, send, path } = await subscribed(["code.redeemed", "code.redemption_undone"]);
  const { id, number } = await game.offer("ÉTÉ", { reusable: true });
  await game.redeem("ÉTÉ/check");
  await game.redeem("WRONG");
  await game.redeemAs("玩家 7", "été");
  await send();
  const [redeemed] = receiver.requests.map((request) => verify(secret, request));
  expect(receiver.requests).toHaveLength(1);
  expect(redeemed).toMatchObject({
    type: "code.redeemed",
    timestamp: expect.stringMatching(/Z$/),
    data: {
      code: "ÉTÉ",
      player_id: "玩家 7",
      campaign_id: id,
      campaign: { id: number },
      rewards: [{ type: "coins", amount: 500 }],
    },
  });
  expect(() =>
    verify(secret, { ...receiver.requests[0], body: receiver.requests[0].body.replace("500", "900") }),
  ).toThrow();
  expect((await game.ok("GET", path)).health).toBe("working");

  const { redemption_id } = redeemed.data;
  await game.ok("POST", `/redemptions/${redemption_id}/undo`, { reason: "Mistake" });
  await send();
  expect(verify(secret, receiver.requests[1])).toMatchObject({
    type: "code.redemption_undone",
    data: { redemption_id, reason: "Mistake" },
  });
});

test("an event exists only if its transaction commits, and only for those who subscribe", async () => {
  const { game, log } = await subscribed(["record.created", "code_batch.completed"]);
  const other = await subscribed(["record.created"]);
  const failing = inWorkspace(game.owner, async (context) => {
    await emitEvent(context, "record.created", { data: {} });
    throw new Error("Rolled back");
  });
  await expect(failing).rejects.toThrow("Rolled back");
  await inWorkspace(game.owner, (context) => emitEvents(context, "record.deleted", () => expect.unreachable()));
  expect(await log()).toEqual([]);

  await game.offer("ONE");
  await game.ok("POST", "/collections", { key: "guests", name: "Guests", fields: [{ key: "name" }] });
  const { id } = await game.ok("POST", "/collections/guests/records", { values: { name: "Ada" } });
  expect((await log()).map(({ type }) => type)).toEqual(["record.created", "code_batch.completed"]);
  expect(await other.log()).toEqual([]);
  await inWorkspace(game.owner, (context) => eraseEventsOf(context, [id]));
  expect((await log()).map(({ type }) => type)).toEqual(["code_batch.completed"]);
});

test("a failing delivery backs off, gives up, and can be replayed under the same id", async () => {
  const { game, path, log, send, skipWait } = await subscribed();
  receiver.answer = () => ({ status: 503, body: "Down\0 for now" });
  const { id } = await game.ok("POST", `${path}/test`);
  for (const seconds of RETRY_SECONDS) {
    await send();
    const [{ next_attempt_at, attempts }] = await log();
    const wait = (Date.parse(next_attempt_at) - Date.parse(attempts[0].at)) / 1000;
    expect(wait >= seconds * 0.9 && wait <= seconds * 1.1 + 20).toBe(true);
    await skipWait();
  }
  await send();
  const [failed] = await log();
  expect([failed.status, failed.next_attempt_at, failed.attempts.length]).toEqual([
    "failed",
    null,
    RETRY_SECONDS.length + 1,
  ]);
  expect(failed.attempts[0]).toMatchObject({ response_status: 503, response_body: "Down for now" });
  expect((await game.ok("GET", path)).health).toBe("failing");

  receiver.answer = () => ({ status: 200 });
  expect(
    await game.ok("POST", `${path}/deliveries/replay`, { selection: { matching: { filter: { status: "failed" } } } }),
  ).toEqual({ count: 1 });
  await send();
  expect(await log()).toMatchObject([{ status: "delivered", body: receiver.requests[0].body }]);
  expect(new Set(receiver.requests.map(({ headers }) => headers["webhook-id"]))).toEqual(new Set([id]));
});

test("after a rotation both secrets verify until the overlap ends, and neither is stored as it is", async () => {
  const { game, path, secret: first, send } = await subscribed();
  async function accepted(...secrets) {
    await game.ok("POST", `${path}/test`);
    await send();
    return (await Promise.allSettled(secrets.map(async (secret) => verify(secret, receiver.requests.at(-1))))).map(
      ({ status }) => status === "fulfilled",
    );
  }
  const { secret: second } = await game.ok("POST", `${path}/rotate-secret`);
  expect(await accepted(first, second)).toEqual([true, true]);
  const { rows } = await pool().query(
    "UPDATE webhook_endpoints SET previous_secret_until = now() WHERE workspace_id = $1 RETURNING *",
    [game.id],
  );
  expect(JSON.stringify(rows)).not.toContain("whsec_");
  expect(await accepted(first, second)).toEqual([false, true]);
  const { secret: third } = await game.ok("POST", `${path}/rotate-secret`, { overlap_hours: 0 });
  expect(await accepted(second, third)).toEqual([false, true]);
  expect((await game.ok("GET", `${path}/secret`)).secret).toBe(third);
});

test("410 Gone switches the endpoint off, and a redirect is not followed", async () => {
  const { game, path, log, send, skipWait } = await subscribed();
  receiver.answer = () => ({ status: 307, headers: { location: "/elsewhere" } });
  await game.ok("POST", `${path}/test`);
  await send();
  expect([receiver.requests.length, (await log())[0].status]).toEqual([1, "pending"]);
  receiver.answer = () => ({ status: 410 });
  await skipWait();
  await send();
  expect([(await game.ok("GET", path)).enabled, (await log())[0].status]).toEqual([false, "failed"]);
  expect((await game.api("POST", `${path}/test`)).status).toBe(409);
});

test("a slow endpoint does not hold up another, and two workers send nothing twice", async () => {
  const { game, send } = await subscribed(["record.created"], `${receiver.url}/slow`);
  await game.ok("POST", "/webhooks", { url: `${receiver.url}/fast`, events: ["record.created"] });
  await inWorkspace(game.owner, (context) =>
    emitEvents(context, "record.created", () => Array.from({ length: 45 }, (_, n) => ({ data: { n } }))),
  );
  const count = (path) => receiver.requests.filter((request) => request.path === path).length;
  let release;
  const held = new Promise((resolve) => (release = resolve));
  receiver.answer = async ({ path }) => (path === "/slow" && (await held)) || { status: 200 };
  const turns = Promise.all([send(), send()]);
  await expect.poll(() => count("/fast"), { timeout: 9000 }).toBe(45);
  release();
  await turns;
  await send();
  expect([count("/fast"), count("/slow")]).toEqual([45, 45]);
});

test("a private address that is not allowed is refused, when saving or when sending", async () => {
  const { game, path, log, send } = await subscribed(["code.redeemed"], `http://localhost:${forbidden.port}`);
  for (const url of [forbidden.url, "not a URL"]) {
    expect((await game.api("POST", "/webhooks", { url, events: ["code.redeemed"] })).body.fields).toHaveProperty("url");
  }
  await game.ok("POST", `${path}/test`);
  await send();
  expect((await log())[0].attempts).toMatchObject([
    { response_status: null, error: expect.stringContaining("localhost") },
  ]);
  expect(forbidden.requests).toEqual([]);
});

test("the log forgets old deliveries, but not one that is still waiting", async () => {
  const { game, path, log, send } = await subscribed();
  await game.ok("POST", `${path}/test`);
  await send();
  const waiting = await game.ok("POST", `${path}/test`);
  await pool().query("UPDATE webhook_deliveries SET created_at = now() - interval '31 days' WHERE workspace_id = $1", [
    game.id,
  ]);
  await prune.job.run({ actor: game.owner }, {});
  expect(await log()).toMatchObject([{ id: waiting.id }]);
});
