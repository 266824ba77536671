import { afterAll, beforeAll, expect, test } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { createDatabase } from "../support/database";
import { restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";
import { load } from "./support/load";
import { medians, quick, timed } from "./support/measure";
import { startPeer } from "./support/peers";
import { figure, target } from "./support/report";
import { completed, useStack } from "./support/stack";

const STORED = quick ? 50_000 : 1_000_000;
const REQUESTS = quick ? 2000 : 15_000;
const ROUNDS = { rounds: 3, warmUp: 1 };

const stack = useStack({ redis: true, env: { REDEEM_RATE_LIMIT: "1000000000,1" } });
let workspace, api, campaign, floor, scratch;

const newCampaign = async () =>
  (
    await api("POST", "/campaigns", {
      name: "Launch",
      rewards: [
        { type: "coins", amount: 500 },
        { type: "energy", amount: 5 },
      ],
    })
  ).body.data.id;

beforeAll(async () => {
  workspace = await createTestWorkspace();
  api = restClient(await workspace.apiKey(), stack.url);
});
afterAll(async () => {
  await floor?.stop();
  await scratch?.drop();
});

test("generating codes takes at most three times a plain INSERT into the same table", async () => {
  campaign = await newCampaign();
  const fromEmpty = (work) => async () => {
    await pool().query("TRUNCATE codes, code_batches CASCADE");
    return timed(work);
  };
  const ms = await medians(
    {
      plain: fromEmpty(() =>
        pool().query(
          `INSERT INTO codes (workspace_id, campaign_id, batch_id, id, code)
           SELECT $1, $2, $2, 'C' || n, 'C' || n FROM generate_series(1, $3::int) n`,
          [workspace.id, campaign, STORED],
        ),
      ),
      tungsten: fromEmpty(async () => {
        const { body } = await api("POST", `/campaigns/${campaign}/codes`, { count: STORED });
        expect((await completed(api, `/code-batches/${body.data.id}`, { everyMs: 200 })).completed_count).toBe(STORED);
      }),
    },
    { rounds: quick ? 1 : 3, warmUp: 0 },
  );
  figure(`Generating ${STORED} codes`, ms.tungsten / 1000, "s");
  figure("A plain INSERT of as many", ms.plain / 1000, "s");
  target("Generating over a plain INSERT", ms.tungsten / ms.plain, { atMost: 3 });
});

test("redeeming reaches at least half the rate of one limit and one UPDATE on bare node:http", async () => {
  // The last round above left its codes in the table.
  await api("POST", `/campaigns/${campaign}/codes`, { code: "WELCOME", reusable: true });
  await api("POST", `/campaigns/${campaign}/codes`, { code: "LIMITED", reusable: true, max_uses: 1e9 });
  scratch = await createDatabase({ migrated: false });
  floor = await startPeer(["redeem-floor.mjs"], { env: { DATABASE_URL: scratch.url, REDIS_URL: stack.redisUrl } });
  await pool().query("VACUUM ANALYZE codes");
  expect(
    (await pool().query("SELECT current_setting('synchronous_commit') AS commits, current_setting('fsync') AS fsync"))
      .rows,
  ).toEqual([{ commits: "on", fsync: "on" }]);

  // Scattered over the table, as players' codes are.
  const needed = REQUESTS * (ROUNDS.rounds + ROUNDS.warmUp);
  const { rows } = await pool().query("SELECT code FROM codes WHERE NOT reusable ORDER BY md5(code) LIMIT $1", [
    needed,
  ]);
  const redeem = (code) => `/w/${workspace.slug}/api/redeem/${code}`;
  const rate = (url, path) => async () => {
    const result = await load(url, { path, requests: REQUESTS });
    expect(result.statuses).toEqual({ 200: result.sent });
    return result.perSecond;
  };
  let used = 0;
  const perSecond = await medians(
    {
      floor: rate(floor.url, () => `/C${++used}`),
      single: rate(stack.url, () => redeem(rows.pop().code)),
      hot: rate(stack.url, () => redeem("WELCOME")),
      limited: rate(stack.url, () => redeem("LIMITED")),
    },
    ROUNDS,
  );
  figure("The floor", perSecond.floor, "a second");
  figure("Single-use codes", perSecond.single, "a second");
  figure("One hot reusable code", perSecond.hot, "a second");
  figure("One hot reusable code with a total limit", perSecond.limited, "a second");
  target("Single-use redemptions over the floor", perSecond.single / perSecond.floor, { atLeast: 0.5 });
});
