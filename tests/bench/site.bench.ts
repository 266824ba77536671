import { beforeAll, expect, test } from "vitest";
import { siteModule, updateSite } from "@/lib/modules/site/server";
import { createTestWorkspace } from "../support/workspace";
import { load } from "./support/load";
import { medians, quick, timed } from "./support/measure";
import { figure, target } from "./support/report";
import { useStack } from "./support/stack";

const REQUESTS = quick ? 300 : 5000;
const stack = useStack({ worker: false });
let owner, home;

beforeAll(async () => {
  const workspace = await createTestWorkspace({ locales: ["en", "ar"] });
  [owner, home] = [workspace.owner, `/w/${workspace.slug}`];
  await siteModule.loadSample(owner);
});

test("a cached page is served at half the rate of an empty Next route, or better", async () => {
  const rateOf =
    (path, headers = {}) =>
    async () => {
      const { statuses, perSecond } = await load(stack.url, { path: () => path, requests: REQUESTS, headers });
      expect(statuses).toEqual({ 200: REQUESTS });
      return perSecond;
    };
  const rates = await medians(
    { empty: rateOf("/api/live"), plain: rateOf(home), gzipped: rateOf(home, { "accept-encoding": "gzip" }) },
    { rounds: quick ? 1 : 3, warmUp: 1 },
  );
  figure("An empty Next route", rates.empty, "requests/s");
  figure("The sample's home page, cached", rates.plain, "requests/s");
  figure("The same, gzipped", rates.gzipped, "requests/s");
  target("A cached page over an empty route", Math.min(rates.plain, rates.gzipped) / rates.empty, { atLeast: 0.5 });
});

test("the first visit after a write draws the page again", async () => {
  async function draw(round) {
    await updateSite.call(owner, { name: `School ${round}` });
    return timed(async () => expect(await (await fetch(stack.url + home)).text()).toContain(`School ${round}`));
  }
  const ms = await medians({ draw }, { rounds: quick ? 5 : 30, warmUp: 3 });
  figure("Drawing the sample's home page", ms.draw, "ms");
});
