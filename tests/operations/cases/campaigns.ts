import {
  createCampaign,
  createCodes,
  createRewardType,
  getRedeemHistory,
  handleRedeem,
} from "@/lib/modules/campaigns/server";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { upload } from "../../support/upload";

async function campaign({ owner }) {
  return { id: (await createCampaign.call(owner, { name: "Launch", rewards: [{ type: "coins", amount: 5 }] })).id };
}

async function batch(workspace) {
  return createCodes.call(workspace.owner, { ...(await campaign(workspace)), code: "WELCOME" });
}

/** A campaign whose one code has been redeemed, and then refused. */
async function used(workspace) {
  const { campaign_id } = await batch(workspace);
  const url = `http://127.0.0.1/w/${workspace.slug}/api/redeem/WELCOME`;
  for (let i = 0; i < 2; i++) await handleRedeem(new Request(url));
  return { id: campaign_id };
}

async function rewardType({ owner }) {
  return { id: (await createRewardType.call(owner, { key: "gems", label: "Gems" })).id };
}

const plus = (make, more) => async (workspace) => ({ ...(await make(workspace)), ...more });
const after = (make, input) => async (workspace) => (await make(workspace)) && input;
const batchId = async (workspace) => ({ id: (await batch(workspace)).id });
const selection = { ids: ["WELCOME"] };

export const cases = {
  "campaigns.create": () => ({ name: "Launch" }),
  "campaigns.list": after(used, {}),
  "campaigns.options": after(used, { field: "status" }),
  "campaigns.get": used,
  "campaigns.update": plus(campaign, { paused: true }),
  "campaigns.delete": used,
  "codes.create": plus(campaign, { count: 3 }),
  "codes.import": async (workspace) => ({
    ...(await campaign(workspace)),
    file: await upload("codes.txt", "ALPHA\nBETA"),
  }),
  "codes.assign": async (workspace) => {
    await createCollection.call(workspace.owner, { key: "guests", name: "Guests", fields: [{ key: "name" }] });
    await createRecord.call(workspace.owner, { key: "guests", values: { name: "Ada" } });
    return { ...(await campaign(workspace)), collection: "guests", field: "Gift code" };
  },
  "campaigns.export": after(used, {}),
  "codes.list": used,
  "codes.options": plus(used, { field: "batch" }),
  "codes.export": used,
  "codes.disable": plus(used, { selection }),
  "codes.enable": plus(used, { selection }),
  "code_batches.odds": () => ({ count: 10 }),
  "code_batches.list": used,
  "code_batches.get": batchId,
  "code_batches.cancel": batchId,
  "redemptions.list": used,
  "redemptions.options": plus(used, { field: "channel" }),
  "redemptions.export": used,
  "redemptions.history": after(used, { q: "welcome" }),
  "redemptions.statistics": after(used, {}),
  "redemptions.undo": async (workspace) => {
    await used(workspace);
    const { redemptions } = await getRedeemHistory.call(workspace.owner, { q: "WELCOME" });
    return { id: redemptions[0].id, reason: "Lost reply" };
  },
  "reward_types.list": after(rewardType, {}),
  "reward_types.create": () => ({ key: "gems", label: "Gems" }),
  "reward_types.update": plus(rewardType, { label: "Jewels" }),
  "reward_types.reorder": async (workspace) => ({ ids: [(await rewardType(workspace)).id] }),
  "reward_types.delete": rewardType,
  "redeem_settings.update": () => ({ api_access: "key" }),
};
