import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import {
  exportQuerySchema,
  filterOptionSchema,
  listQuerySchema,
  optionsQuerySchema,
  pageSchema,
} from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { escapeLike, type Prisma } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineList, exportList, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { type Channel, normaliseCode, redemptionSchema } from "../schema";
import { findCampaign } from "./campaign-rows";
import { plainColumns } from "./plain-columns";

const { readCodes, exportCodes } = campaignPermissions;
const EXPORTED = [
  "code",
  "player_id",
  "created_at",
  "status",
  "channel",
  "address",
  "undone_at",
  "undo_reason",
] as const;

const redemptionList = defineList({
  model: "redemption",
  search: (text) => ({
    OR: [
      { code_id: { contains: escapeLike(normaliseCode(text)) } },
      { player_id: { contains: escapeLike(text), mode: "insensitive" } },
    ],
  }),
  sorts: { created_at: "created_at", code: "code_id" },
  defaultSort: "-created_at",
  filters: {
    status: {
      where: (value) =>
        value === "undone"
          ? { undone_at: { not: null } }
          : value === "redeemed"
            ? { undone_at: null }
            : { id: { in: [] } },
      options: ({ actor }) =>
        (["redeemed", "undone"] as const).map((value) => ({
          value,
          label: translate(msg(`campaigns.redemptions.${value}`), actor.locale),
        })),
    },
    channel: {
      column: "channel",
      label: messageLabels({
        api: "campaigns.channels.api",
        key: "campaigns.channels.key",
        page: "campaigns.channels.page",
      }),
    },
    created_at: { column: "created_at" },
  },
  cache: false,
});

export async function findRedemptions(
  { db }: Context,
  window: Pick<Prisma.RedemptionFindManyArgs, "where" | "orderBy" | "skip" | "take">,
): Promise<(z.input<typeof redemptionSchema> & { code_id: string })[]> {
  const rows = await db.redemption.findMany(window);
  const ids = [...new Set(rows.map((row) => row.code_id))];
  const codes = await db.code.findMany({ where: { id: { in: ids } }, select: { id: true, code: true } });
  const shown = new Map(codes.map(({ id, code }) => [id, code]));
  return rows.map((row) => ({
    ...row,
    code: shown.get(row.code_id) ?? row.code_id,
    status: row.undone_at ? "undone" : "redeemed",
    channel: row.channel as Channel,
  }));
}

export const listRedemptions = defineOperation({
  name: "redemptions.list",
  summary: "List a campaign's redemptions, newest first.",
  permission: readCodes,
  route: { method: "GET", path: "/campaigns/{id}/redemptions" },
  input: listQuerySchema.extend({ id: idSchema }),
  output: pageSchema(redemptionSchema),
  async run(context, query) {
    const { id } = await findCampaign(context, query.id);
    return redemptionList.page(context, query, (window) => findRedemptions(context, window), { campaign_id: id });
  },
});

export const redemptionOptions = defineOperation({
  name: "redemptions.options",
  summary: "List a filter's options, with counts, for a campaign's redemptions.",
  permission: readCodes,
  route: { method: "GET", path: "/campaigns/{id}/redemptions/options/{field}" },
  input: optionsQuerySchema.extend({ id: idSchema }),
  output: z.array(filterOptionSchema),
  async run(context, query) {
    const { id } = await findCampaign(context, query.id);
    return redemptionList.options(context, query, { campaign_id: id });
  },
});

export const exportRedemptions = defineOperation({
  name: "redemptions.export",
  summary: "Download a campaign's redemptions, or those that match.",
  permission: exportCodes,
  route: { method: "GET", path: "/campaigns/{id}/redemptions/export" },
  input: exportQuerySchema.extend({ id: idSchema }),
  output: downloadSchema,
  async run(context, { id, ...query }) {
    const { name } = await findCampaign(context, id);
    context.audit({ target_id: id, label: name, after: { format: query.format } });
    return exportList(context, redemptionList, query, {
      name: translate(msg("campaigns.redemptions.file", { name }), context.actor.locale),
      base: { campaign_id: id },
      find: (window, own) => findRedemptions(own, window),
      columns: plainColumns(EXPORTED),
    });
  },
});
