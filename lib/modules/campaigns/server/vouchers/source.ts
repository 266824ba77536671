import { msg, translate } from "@/lib/core/messages";
import type { Selection } from "@/lib/core/paging";
import { MAX_BATCH_CARDS } from "@/lib/modules/cards/schema";
import type { CardSource, SourceRow } from "@/lib/modules/cards/server";
import type { Context } from "@/lib/platform/context";
import { campaignPermissions } from "../../manifest";
import { type Edge, supportPath, toWallClock, VOUCHER_SOURCE } from "../../schema";
import { type CampaignOutput, describeRewards, presentCampaigns } from "../campaign-rows";
import { codeListOf } from "../code-rows";
import { redeemUrls } from "../redeem-settings";

/** Templates are stored with these names: add, never rename. */
const FIELDS = {
  code: "text",
  campaign: "text",
  description: "text",
  rewards: "text",
  starts: "date",
  expires: "date",
  redeem_url: "text",
  page_url: "text",
} as const;

/** `filter[campaign]` names the campaign, and the rest is the scope of its list of codes. */
async function select(context: Context, selection: Selection, among?: string[]): Promise<string[]> {
  const { db } = context;
  if ("ids" in selection) {
    const existing = await db.code.findMany({ where: { id: { in: selection.ids } }, select: { id: true } });
    const ids = new Set(existing.map(({ id }) => id));
    return selection.ids.filter((id) => ids.has(id));
  }
  const { campaign, ...filter } = selection.matching.filter;
  // A used or disabled code makes a worthless voucher, so it is printed only when it is asked for.
  const status = filter.status?.length ? filter.status : ["available"];
  const scope = { ...selection, matching: { ...selection.matching, filter: { ...filter, status } } };
  const where = among
    ? { id: { in: among } }
    : await codeListOf(campaign?.[0] ?? "").selected(context, scope, { campaign_id: campaign && { in: campaign } });
  const sort = selection.matching.sort ?? "";
  const direction = sort.startsWith("-") ? "desc" : "asc";
  const orderBy = /^-?code$/.test(sort) ? ({ id: direction } as const) : ({ position: direction } as const);
  // One more than a batch takes, which is enough for it to be refused.
  const codes = await db.code.findMany({ where, orderBy, select: { id: true }, take: MAX_BATCH_CARDS + 1 });
  return codes.map(({ id }) => id);
}

function campaignValues({ workspace }: Context, campaign: CampaignOutput): SourceRow["values"] {
  const day = (edge: Edge): string | undefined => {
    const instant = campaign[`${edge}_at`]?.toISOString();
    return instant && toWallClock(instant, workspace.time_zone, edge).slice(0, 10);
  };
  const rewards = describeRewards(campaign.rewards, workspace.locales[0]);
  return {
    campaign: campaign.name,
    description: campaign.description ?? "",
    rewards,
    starts: day("start"),
    expires: day("end"),
  };
}

async function read(context: Context, ids: string[]): Promise<SourceRow[]> {
  const { db } = context;
  const codes = await db.code.findMany({
    where: { id: { in: ids } },
    select: { id: true, code: true, campaign_id: true },
  });
  const rows = await db.campaign.findMany({
    where: { id: { in: [...new Set(codes.map((code) => code.campaign_id))] } },
  });
  const shared = new Map(
    (await presentCampaigns(context, rows)).map((campaign) => [campaign.id, campaignValues(context, campaign)]),
  );
  const { page_url } = await redeemUrls(context);
  return codes.map(({ id, code, campaign_id }) => ({
    id,
    label: code,
    values: { ...shared.get(campaign_id), code, page_url, redeem_url: `${page_url}?code=${encodeURIComponent(code)}` },
  }));
}

/** Codes as rows for the card renderer. */
export const voucherSource: CardSource = {
  key: VOUCHER_SOURCE,
  label: "campaigns.label",
  permission: campaignPermissions.exportCodes,
  issuesCards: false,
  fields: ({ actor }) =>
    (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((key) => ({
      id: key,
      key,
      type: FIELDS[key],
      sortable: key === "code",
      label: translate(msg(`campaigns.vouchers.fields.${key}`), actor.locale),
    })),
  select,
  read,
  pathOf: supportPath,
};
