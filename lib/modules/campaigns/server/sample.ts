import type { Actor } from "@/lib/core/actor";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { createCollection, findCollection, writeRecords } from "@/lib/modules/collections/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { assignCodes } from "./batches/assign-codes";
import { createCodes } from "./batches/create-codes";
import { readRewardTypes } from "./reward-labels";
import { createRewardType } from "./reward-types";
import { createCampaign } from "./save-campaign";
import { prepareVouchers } from "./vouchers/template";

// The keys say "sample" so that a real game, should it be sent one of these rewards, grants nothing.
const REWARDS = [
  { type: "sample_coins", amount: 500, icon: "coins", label: "campaigns.sample.coins" },
  { type: "sample_gems", amount: 20, icon: "gem", label: "campaigns.sample.gems" },
] as const;
const GUESTS = ["Amara Nwosu", "Björn Halvorsen", "Carmen Ibarra", "Daichi Morita", "Elif Karaca"];
const DAY_MS = 86_400_000;
const DAYS_RUNNING = 21;

function day(fromToday: number): string {
  return new Date(Date.now() + fromToday * DAY_MS).toISOString().slice(0, 10);
}

/** A launch that tails off, by invented players at addresses reserved for documentation. */
async function inventHistory({ db }: Context, campaignId: string): Promise<void> {
  await db.$executeRaw`
    WITH used AS (
      UPDATE codes SET uses = 1, redeemed_at = now() - make_interval(days => ${DAYS_RUNNING - 1}::int) * (1 - random() ^ 2)
      WHERE campaign_id = ${campaignId} AND position % 5 < 3 RETURNING *
    ), redeemed AS (
      INSERT INTO redemptions (campaign_id, batch_id, code_id, player_id, channel, address, created_at)
      SELECT campaign_id, batch_id, id, 'sample-player-' || position % 997, CASE WHEN position % 4 = 0 THEN 'page' ELSE 'api' END,
        '203.0.113.' || position % 250, redeemed_at FROM used RETURNING *
    )
    INSERT INTO redeem_failures (campaign_id, code_id, player_id, channel, address, created_at, reason)
    SELECT CASE WHEN retried THEN campaign_id END, CASE WHEN retried THEN code_id ELSE left(code_id, -1) END, player_id, channel, address,
      least(now(), created_at + CASE WHEN retried THEN interval '2 minutes' ELSE interval '-1 minute' END),
      CASE WHEN retried THEN 'code_already_redeemed' ELSE 'code_not_found' END
    FROM (SELECT *, random() < 0.6 AS retried FROM redeemed WHERE random() < 0.25) tried`;
}

/** In a collection of their own, since one called "people" may hold real people. */
async function inventGuests(context: Context, campaignId: string, words: (key: MessageKey) => string): Promise<void> {
  const key = "sample_guests";
  if (await findCollection(context, key)) return;
  await createCollection.within(context, {
    key,
    name: words("campaigns.sample.guests"),
    description: words("campaigns.sample.guests_description"),
    icon: "ticket",
    fields: [{ key: "name", label: words("campaigns.sample.guest_name") }],
  });
  await writeRecords(
    context,
    key,
    GUESTS.map((name) => ({ values: { name } })),
  );
  const field = words("campaigns.add.field_default");
  await assignCodes.within(context, { id: campaignId, collection: key, field, prefix: "GUEST" });
}

export function loadSampleCampaigns(actor: Actor): Promise<void> {
  const words = (key: MessageKey): string => translate(msg(key), actor.workspace.locales[0]);
  return inWorkspace(actor, async (context) => {
    const name = words("campaigns.sample.festival");
    if (await context.db.campaign.count({ where: { name } })) return;
    const { mode, types } = await readRewardTypes(context);
    const given = mode === "configured" ? [] : REWARDS;
    for (const { type, icon, label } of given.filter(({ type }) => !types.some(({ key }) => key === type))) {
      await createRewardType.within(context, { key: type, icon, label: words(label) });
    }
    const common = {
      description: words("campaigns.sample.description"),
      rewards: given.map(({ type, amount }) => ({ type, amount })),
    };

    const welcome = await createCampaign.within(context, {
      ...common,
      name: words("campaigns.sample.welcome"),
      rewards: common.rewards.slice(0, 1),
    });
    if (!(await context.db.code.count({ where: { id: "SAMPLEWELCOME" } }))) {
      await createCodes.within(context, { id: welcome.id, code: "SAMPLE-WELCOME", reusable: true, max_uses: 1000 });
    }
    await inventGuests(context, welcome.id, words);
    const festival = await createCampaign.within(context, {
      ...common,
      name,
      start_at: day(-DAYS_RUNNING),
      end_at: day(60),
    });
    await createCodes.within(context, { id: festival.id, count: 500, prefix: "FEST" });
    await inventHistory(context, festival.id);
    await prepareVouchers.within(context, {});
  });
}
