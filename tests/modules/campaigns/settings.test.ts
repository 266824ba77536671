import { afterEach, expect, test, vi } from "vitest";
import { campaignsModule } from "@/lib/modules/campaigns/server";
import { closeSingletons } from "@/lib/platform/singleton";
import { createGame } from "./game";

afterEach(async () => {
  vi.unstubAllEnvs();
  await closeSingletons();
});

test("an installation can set the rate limit, and fix the reward types with their labels", async () => {
  vi.stubEnv("REDEEM_RATE_LIMIT", "25,5");
  vi.stubEnv("REDEEM_REWARD_TYPES", "coins=Gold coins, energy");
  const game = await createGame({ redeem_rate_limit: null });
  await game.offer("FIXED", {}, { rewards: [{ type: "coins" }, { type: "energy" }] });
  const { body, headers } = await game.redeem("FIXED");
  expect(body.data.rewards.map(({ label }) => label)).toEqual(["Gold coins", "energy"]);
  expect(headers.get("x-ratelimit-limit")).toBe("25");
  expect((await game.api("POST", "/campaigns", { name: "Other", rewards: [{ type: "gems" }] })).status).toBe(422);
  expect((await game.api("POST", "/reward-types", { key: "gems", label: "Gems" })).status).toBe(409);
});

test.each(["ten", "0,1", "10,0", "10,1,1"])("REDEEM_RATE_LIMIT=%s stops the start with one clear line", (value) => {
  vi.stubEnv("REDEEM_RATE_LIMIT", value);
  expect(campaignsModule.settings).toThrow("REDEEM_RATE_LIMIT must be attempts and minutes, such as 10,1.");
});
