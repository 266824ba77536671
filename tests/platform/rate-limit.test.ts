import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { addressGroup, consume, refund } from "@/lib/platform/rate-limit";
import { closeSingletons } from "@/lib/platform/singleton";
import { lacks } from "../support/needs";
import { startRedis } from "../support/redis";

const THREE = { attempts: 3, seconds: 60 };
const inPostgres = async (key) =>
  (await pool().query("SELECT FROM rate_limits WHERE key = $1", [`limit:${key}`])).rowCount > 0;
const burst = async (key, count) =>
  (await Promise.all(Array.from({ length: count }, () => consume(key, THREE)))).filter(({ allowed }) => allowed).length;

afterEach(closeSingletons);

function behavesAsALimiter(store) {
  test("allows exactly the limit of parallel attempts, from the process's very first", async () => {
    expect(await burst(`${store}:parallel`, 30)).toBe(3);
    expect(await inPostgres(`${store}:parallel`)).toBe(store === "postgres");
  });

  test("starts afresh when the window ends", async () => {
    const brief = { attempts: 1, seconds: 1 };
    await consume(`${store}:brief`, brief);
    await expect.poll(async () => (await consume(`${store}:brief`, brief)).allowed, { timeout: 5000 }).toBe(true);
  });

  test("a refund gives one attempt back, and never more than were used", async () => {
    await refund(`${store}:refund`);
    expect((await consume(`${store}:refund`, THREE)).remaining).toBe(2);
    await refund(`${store}:refund`);
    await refund(`${store}:refund`);
    expect(await burst(`${store}:refund`, 5)).toBe(3);
  });

  test("takes a key of any length", async () => {
    expect(await burst(`${store}:${"x".repeat(5000)}`, 5)).toBe(3);
  });
}

describe("in PostgreSQL", () => behavesAsALimiter("postgres"));

describe.skipIf(lacks("redis-server"))("in Redis", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis();
    vi.stubEnv("REDIS_URL", server.url);
  });
  afterAll(() => server.stop());

  behavesAsALimiter("redis");

  test("goes on limiting while Redis is down, and returns to it afterwards", async () => {
    await consume("before", THREE);
    await server.stop();
    expect([await burst("during", 10), await inPostgres("during")]).toEqual([3, true]);

    server = await startRedis(server.port);
    let n = 0;
    const lastWentToPostgres = async () => (await consume(`after:${++n}`, THREE)) && inPostgres(`after:${n}`);
    await expect.poll(lastWentToPostgres, { timeout: 20_000, interval: 200 }).toBe(false);
  });
});

test.each([
  ["203.0.113.7", "203.0.113.7"],
  ["::ffff:203.0.113.7", "203.0.113.7"],
  ["2001:DB8:0:1:aaaa::1", "2001:db8:0:1::/64"],
])("the address %s counts as %s", (address, group) => {
  expect(addressGroup(address)).toBe(group);
});
