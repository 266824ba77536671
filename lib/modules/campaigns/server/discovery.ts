import { msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { type Campaign as CampaignRow, Prisma } from "@/lib/platform/db";
import type { HomeContribution, Link, SearchSource } from "@/lib/platform/server-module";
import { campaignPermissions } from "../manifest";
import { normaliseCode, supportPath } from "../schema";
import { statusOf } from "./campaign-rows";
import { campaignList } from "./list-campaigns";

const { read, write, readCodes } = campaignPermissions;
/** Anything shorter begins thousands of codes. */
const MIN_CODE_SEARCH = 4;

function linkTo({ actor }: Context, campaign: CampaignRow): Link {
  const subtitle = translate(msg(`campaigns.status.${statusOf(campaign)}`), actor.locale);
  return { title: campaign.name, subtitle, path: `/campaigns/${campaign.id}` };
}

export const campaignSearch: SearchSource[] = [
  {
    label: "campaigns.title",
    icon: "ticket",
    permission: read,
    async search(context, search, take) {
      const where = await campaignList.where(context, { search, filter: {} });
      const campaigns = await context.db.campaign.findMany({ where, orderBy: { id: "desc" }, take });
      return campaigns.map((campaign) => linkTo(context, campaign));
    },
  },
  {
    label: "campaigns.support.search_label",
    icon: "search",
    permission: readCodes,
    async search({ db, actor }, text, take) {
      const start = normaliseCode(text);
      // A range, because LIKE cannot use an index under row-level security.
      const where = { id: { gte: start, lt: `${start}\u{10FFFF}` } };
      const codes =
        start.length < MIN_CODE_SEARCH
          ? []
          : await db.code.findMany({
              where,
              orderBy: { id: "asc" },
              take,
              include: { campaign: { select: { name: true } } },
            });
      const links = codes.map(({ code, campaign }) => ({
        title: code,
        subtitle: campaign.name,
        path: supportPath(code),
      }));
      if (!(await db.redemption.findFirst({ where: { player_id: text }, select: { id: true } }))) return links;
      const subtitle = translate(msg("campaigns.redemptions.player"), actor.locale);
      return [{ title: text, subtitle, path: supportPath(text) }, ...links].slice(0, take);
    },
  },
];

export const campaignHome: HomeContribution = {
  steps: [
    {
      label: "campaigns.home.step",
      description: "campaigns.home.step_description",
      path: "/campaigns/new",
      permission: write,
      done: async ({ db }, own) => (await db.campaign.count({ where: own, take: 1 })) > 0,
    },
  ],
  statistics: [
    {
      label: "campaigns.redemptions.title",
      icon: "ticket",
      path: "/campaigns",
      permission: read,
      rows: Prisma.sql`SELECT created_at AS at FROM redemptions WHERE undone_at IS NULL`,
    },
  ],
  recent: [
    {
      icon: "ticket",
      permission: read,
      async list(context, take) {
        const campaigns = await context.db.campaign.findMany({ orderBy: { updated_at: "desc" }, take });
        return campaigns.map((campaign) => ({ ...linkTo(context, campaign), at: campaign.updated_at }));
      },
    },
  ],
};
