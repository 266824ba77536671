import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { fieldSchema } from "@/lib/modules/collections/schema";
import { customFieldOptions, customFields, matchCustomValues } from "@/lib/modules/collections/server";
import { defineList, defineOptions, type Filter, nullsLast } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { CAMPAIGN_STATUSES, campaignSchema } from "../schema";
import { presentCampaigns, withStatus } from "./campaign-rows";

function customFilter(key: string): Filter<"campaign"> {
  return {
    where: async (value, context) => ({
      id: { in: (await matchCustomValues(context, "campaigns", { [key]: [value] })) ?? [] },
    }),
    async options(context, q) {
      const campaigns = await context.db.campaign.findMany({ select: { id: true } });
      return customFieldOptions(
        context,
        "campaigns",
        key,
        campaigns.map(({ id }) => id),
        { q },
      );
    },
  };
}

export const campaignList = defineList({
  model: "campaign",
  search: ["name", "description"],
  sorts: { name: "name", created_at: "id", start_at: nullsLast("start_at"), end_at: nullsLast("end_at") },
  defaultSort: "-created_at",
  filters: {
    name: { column: "name" },
    description: { column: "description", blank: true },
    start_at: { column: "start_at", blank: true },
    end_at: { column: "end_at", blank: true },
    paused: { column: "paused" },
    status: {
      where: withStatus,
      options: ({ actor }) =>
        CAMPAIGN_STATUSES.map((value) => ({ value, label: translate(msg(`campaigns.status.${value}`), actor.locale) })),
    },
  },
  moreFilters: async (context) =>
    Object.fromEntries(
      (await customFields(context, "campaigns")).map(({ key }) => [`custom.${key}`, customFilter(key)]),
    ),
  // A status changes with the clock.
  cache: false,
});

export const listCampaigns = defineOperation({
  name: "campaigns.list",
  summary: "List campaigns, newest first.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/campaigns" },
  input: listQuerySchema,
  output: pageSchema(campaignSchema),
  async run(context, query) {
    const { data, meta } = await campaignList.page(context, query, (window) => context.db.campaign.findMany(window));
    return { data: await presentCampaigns(context, data), meta };
  },
});

export const campaignOptions = defineOptions(campaignList, listCampaigns);

export const listCampaignFields = defineOperation({
  name: "campaigns.fields",
  summary: "List the custom fields that campaigns have.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/campaigns/fields" },
  input: z.object({}),
  output: z.array(fieldSchema),
  run: (context) => customFields(context, "campaigns"),
});
