import { AppError, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { writeCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Campaign as CampaignRow } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { campaignSchema, createCampaignSchema, type Edge, toInstant, updateCampaignSchema } from "../schema";
import { findCampaign, presentCampaign, rewardsOf } from "./campaign-rows";
import { acceptRewards } from "./reward-labels";

type Window = Pick<CampaignRow, "start_at" | "end_at">;

function readWindow(
  { workspace }: Context,
  input: { start_at?: string | null; end_at?: string | null },
  before?: Window,
): Window {
  function read(edge: Edge): Date | null {
    const text = input[`${edge}_at`];
    if (text === undefined) return before?.[`${edge}_at`] ?? null;
    return text === null ? null : toInstant(text, workspace.time_zone, edge);
  }
  const [start_at, end_at] = [read("start"), read("end")];
  if (start_at && end_at && end_at <= start_at) throw invalidField("end_at", msg("campaigns.errors.ends_before_start"));
  return { start_at, end_at };
}

function audited({ name, description, start_at, end_at, paused, rewards }: CampaignRow): object {
  return { name, description, start_at, end_at, paused, rewards };
}

export const createCampaign = defineOperation({
  name: "campaigns.create",
  summary: "Make a campaign: a window, and the rewards that all its codes give.",
  permission: campaignPermissions.write,
  route: { method: "POST", path: "/campaigns", status: 201 },
  input: createCampaignSchema,
  output: campaignSchema,
  async run(context, input) {
    const { name, description, paused, rewards = [] } = input;
    const campaign = await context.db.campaign.create({
      data: {
        id: newId("cmp"),
        name,
        description: description || null,
        paused,
        ...readWindow(context, input),
        rewards: await acceptRewards(context, rewards),
      },
    });
    await writeCustomValues(context, "campaigns", campaign.id, input.custom ?? {});
    context.audit({ target_id: campaign.id, label: name, after: audited(campaign) });
    return presentCampaign(context, campaign);
  },
});

export const updateCampaign = defineOperation({
  name: "campaigns.update",
  summary: "Change, pause or resume a campaign. Codes that exist follow at once.",
  permission: campaignPermissions.write,
  route: { method: "PATCH", path: "/campaigns/{id}" },
  input: updateCampaignSchema,
  output: campaignSchema,
  async run(context, input) {
    const { id, name, description, paused, rewards, updated_at } = input;
    const before = await findCampaign(context, id);
    const [after] = await context.db.campaign.updateManyAndReturn({
      where: { id, updated_at },
      data: {
        name,
        description: description === "" ? null : description,
        paused,
        ...readWindow(context, input, before),
        rewards: rewards && (await acceptRewards(context, rewards, rewardsOf(before))),
        updated_at: new Date(),
      },
    });
    if (!after) throw new AppError("conflict", msg("campaigns.errors.changed_meanwhile"));
    if (input.custom) await writeCustomValues(context, "campaigns", id, input.custom);
    context.audit({ target_id: id, label: after.name, before: audited(before), after: audited(after) });
    return presentCampaign(context, after);
  },
});
