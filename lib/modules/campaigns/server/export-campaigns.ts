import { localise } from "@/lib/core/localised";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { exportQuerySchema } from "@/lib/core/paging";
import { fieldText } from "@/lib/modules/collections/schema";
import { customFields } from "@/lib/modules/collections/server";
import { downloadSchema } from "@/lib/platform/http/files";
import { exportList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { type CampaignOutput, describeRewards, presentCampaigns } from "./campaign-rows";
import { campaignList } from "./list-campaigns";

export const exportCampaigns = defineOperation({
  name: "campaigns.export",
  summary: "Download campaigns with their counts and custom fields. Private values are masked.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/campaigns/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  audited: true,
  async run(context, query) {
    const { actor, workspace } = context;
    const { locale } = actor;
    const words = (key: MessageKey): string => translate(msg(key), locale);
    const fields = await customFields(context, "campaigns");
    return exportList(context, campaignList, query, {
      name: words("campaigns.title"),
      find: async (window, own) => presentCampaigns(own, await own.db.campaign.findMany(window), "masked"),
      columns: [
        { key: "name", header: words("campaigns.fields.name"), cell: (row) => row.name },
        { key: "description", header: words("campaigns.fields.description"), cell: (row) => row.description },
        {
          key: "status",
          header: words("campaigns.fields.status"),
          cell: (row) => words(`campaigns.status.${row.status}`),
        },
        {
          key: "rewards",
          header: words("campaigns.rewards.title"),
          cell: (row) => describeRewards(row.rewards, locale),
        },
        { key: "code_count", header: words("campaigns.codes.title"), cell: (row) => row.code_count },
        { key: "redemption_count", header: words("campaigns.redemptions.title"), cell: (row) => row.redemption_count },
        { key: "start_at", header: words("campaigns.window.start"), cell: (row) => row.start_at?.toISOString() },
        { key: "end_at", header: words("campaigns.window.end"), cell: (row) => row.end_at?.toISOString() },
        { key: "created_at", header: words("campaigns.fields.created"), cell: (row) => row.created_at.toISOString() },
        ...fields.map((field) => ({
          key: `custom.${field.key}`,
          header: localise(field.label, locale),
          cell: (row: CampaignOutput) => fieldText(field, row.custom, { ...workspace, locale }),
        })),
      ],
    });
  },
});
