import { expect, onTestFinished, test } from "vitest";
import { createCollection, writeRecords } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";
import { load } from "./support/load";
import { medians, quick, timed } from "./support/measure";
import { preparePayload } from "./support/payload";
import { figure, target } from "./support/report";
import { useStack } from "./support/stack";

const stack = useStack({ worker: false });
const [SMALL, LARGE] = quick ? [10_000, 20_000] : [100_000, 1_000_000];
const CHUNK = 5000;

const GIVEN = "Ana José Zoë Liam Priya Omar Chloé Mateus Ingrid Kwame Søren Yuki Fatima Björn Grace Victor".split(" ");
const SYLLABLES = "ba ke li mo nu ra se ti vo zu dan fel gor hin jas kum pol wer cha yen bri".split(" ");
const DEPARTMENTS = 20;

/** The nth invented person. Family names are spread so that their order is not the order of insertion. */
function person(n) {
  const mixed = Math.imul(n + 1, 2654435761) >>> 0;
  const family = [1, 21, 441, 9261].map((step) => SYLLABLES[Math.floor(mixed / step) % 21]).join("");
  // The same ten people match the selective search at every size.
  const name = `${GIVEN[n % 16]} ${n < 10_000 && n % 1000 === 7 ? "Quixley" : family}`;
  return {
    name,
    email: `${family}.${n}@example.com`,
    department: `Department ${(mixed >>> 7) % DEPARTMENTS}`,
    number: `S${n}`,
  };
}

const people = (from, to) => Array.from({ length: to - from }, (_, index) => person(from + index));

async function fill(owner, from, to) {
  const ms = await timed(async () => {
    for (let start = from; start < to; start += CHUNK) {
      const rows = people(start, start + CHUNK).map((values) => ({ values }));
      await inWorkspace(owner, (context) => writeRecords(context, "people", rows));
    }
  });
  await pool().query("VACUUM ANALYZE records, record_values");
  return ((to - from) / ms) * 1000;
}

const OURS = {
  "First page": "",
  "Filter with sort": "&sort=name&filter[department]=Department%203",
  "Selective search": "&search=uixle",
};
const THEIRS = {
  "First page": "",
  "Filter with sort": "&sort=name&where[department][equals]=Department%203",
  "Selective search": "&where[or][0][name][like]=uixle&where[or][1][email][like]=uixle",
};

function latency(url, path, headers = {}) {
  return async () => {
    const result = await load(url, {
      path: () => path,
      headers,
      requests: quick ? 20 : 100,
      seconds: 3,
      connections: 1,
    });
    expect(result.statuses).toEqual({ 200: result.sent });
    return result.medianMs;
  };
}

test("records list, filter and search beside Payload, and at ten times the size", async () => {
  const { owner, apiKey } = await createTestWorkspace();
  const key = await apiKey("viewer");
  const fields = [
    { key: "name" },
    { key: "email", type: "email" },
    { key: "department" },
    { key: "number", unique: true },
  ];
  await createCollection.call(owner, { key: "people", name: "People", fields });
  figure("Bulk write", await fill(owner, 0, SMALL), "rows/s");

  const payload = await preparePayload();
  await payload.fill(people(0, SMALL));
  const peer = await payload.start();
  onTestFinished(() => peer.stop());

  const path = (query) => `/collections/people/records?per_page=25${query}`;
  const ours = (query) => latency(stack.url, `/api/v1${path(query)}`, { authorization: `Bearer ${key}` });
  // Both servers get faster over their first thousands of requests, which would flatter whatever is measured last.
  for (let round = 0; round < (quick ? 1 : 10); round++) {
    for (const name of ["First page", "Filter with sort"]) {
      await ours(OURS[name])();
      await latency(peer.url, `/api/people?limit=25${THEIRS[name]}`)();
    }
  }
  const small = {};
  for (const [name, query] of Object.entries(OURS)) {
    const theirPath = `/api/people?limit=25${THEIRS[name]}`;
    const { totalDocs } = await (await fetch(peer.url + theirPath)).json();
    expect(totalDocs).toBeGreaterThan(0);
    expect((await restClient(key, stack.url)("GET", path(query))).body.meta.total).toBe(totalDocs);

    const ms = await medians({ ours: ours(query), theirs: latency(peer.url, theirPath) }, { warmUp: 2 });
    small[name] = figure(`${name}, ${SMALL} records`, ms.ours, "ms");
    figure(`${name}, Payload`, ms.theirs, "ms");
    target(`${name}: Payload's time over ours`, ms.theirs / ms.ours, { atLeast: name === "Selective search" ? 10 : 1 });
  }

  figure("Bulk write, growing tenfold", await fill(owner, SMALL, LARGE), "rows/s");
  const more = {
    "Last page": `&page=${LARGE / 25}`,
    "Middle page, sorted": `&sort=name&page=${LARGE / 50}`,
    "Broad search": "&search=ingrid",
  };
  for (const [name, query] of Object.entries({ ...OURS, ...more })) {
    const { ms } = await medians({ ms: ours(query) }, { warmUp: 1, rounds: name in more ? 1 : 5 });
    figure(`${name}, ${LARGE} records`, ms, "ms");
    if (name === "First page" || name === "Selective search")
      target(`${name}: tenfold size over small`, ms / small[name], { atMost: 2 });
  }
});
