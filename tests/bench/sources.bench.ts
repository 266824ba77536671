import { expect, test } from "vitest";
import { pageOf, remote } from "../modules/sources/support";
import { restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";
import { peakMegabytes, quick, timed } from "./support/measure";
import { figure, target } from "./support/report";
import { completed, useStack } from "./support/stack";

const stack = useStack({ worker: false, env: { OUTBOUND_ALLOW: "127.0.0.1" } });
const [SMALL, LARGE] = quick ? [1000, 5000] : [20_000, 100_000];
const PER_PAGE = 500;

function subscriptions(count) {
  const row = (id) => ({
    id,
    user: { name: `Person ${id}`, email: `p${id}@example.com` },
    plan: `Plan ${id % 7}`,
    price: (id % 900) / 10,
    start: "2026-03-01",
  });
  return (url) => {
    const first = (pageOf(url) - 1) * PER_PAGE;
    const data = Array.from({ length: PER_PAGE }, (_, i) => row(first + i));
    return { data, next: first + PER_PAGE < count ? `?page=${pageOf(url) + 1}` : null };
  };
}

async function sourceOf(count) {
  const api = restClient(await (await createTestWorkspace()).apiKey(), stack.url);
  const { body } = await api("POST", "/sources", {
    collection: "subscriptions",
    url: (await remote(subscriptions(count))).url,
    items_path: "data",
    id_path: "id",
    pagination: { type: "next_url", path: "next" },
    mapping: { name: "user.name", email: "user.email", plan: "plan", price: "price", start: "start" },
  });

  /** On a worker of its own, so that the peak is this sync's. */
  async function sync(expected) {
    const worker = await stack.startWorker();
    const ms = await timed(async () => {
      const started = await api("POST", `/sources/${body.data.id}/syncs`);
      expect(await completed(api, `/syncs/${started.body.data.id}`, { everyMs: 100 })).toMatchObject(expected);
    });
    const megabytes = peakMegabytes(worker);
    await worker.stop();
    return { rate: (count / ms) * 1000, megabytes };
  }
  return { api, sync };
}

test("a sync's memory does not grow with its rows", async () => {
  const small = await (await sourceOf(SMALL)).sync({ created: SMALL });
  const { api, sync } = await sourceOf(LARGE);
  const first = await sync({ created: LARGE });
  const again = await sync({ unchanged: LARGE });
  figure(`Syncing ${LARGE} new rows`, first.rate, "rows/s");
  figure(`Syncing ${LARGE} unchanged rows`, again.rate, "rows/s");
  target(`Worker's peak, ${LARGE} rows`, Math.max(first.megabytes, again.megabytes), { atMost: 500, unit: "MB" });
  target(`That peak over the peak for ${SMALL} rows`, first.megabytes / small.megabytes, { atMost: 1.5 });
  target(`Rate for ${LARGE} rows over the rate for ${SMALL}`, first.rate / small.rate, { atLeast: 0.6 });

  const summarise = async () =>
    expect((await api("GET", "/collections/subscriptions/summaries")).body.data.count).toBe(LARGE);
  await summarise();
  figure(`Summarising every column of ${LARGE} records`, await timed(summarise), "ms");
});
