import { z } from "zod";
import { filterOptionSchema, listQuerySchema, optionsQuerySchema, pageSchema } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { codeSchema } from "../schema";
import { findCampaign } from "./campaign-rows";
import { codeListOf, presentCodes } from "./code-rows";

export const listCodes = defineOperation({
  name: "codes.list",
  summary: "List a campaign's codes, oldest first.",
  permission: campaignPermissions.readCodes,
  route: { method: "GET", path: "/campaigns/{id}/codes" },
  input: listQuerySchema.extend({ id: idSchema }),
  output: pageSchema(codeSchema),
  async run(context, query) {
    const { id } = await findCampaign(context, query.id);
    const { data, meta } = await codeListOf(id).page(context, query, (window) => context.db.code.findMany(window), {
      campaign_id: id,
    });
    return { data: await presentCodes(context, data), meta };
  },
});

export const codeOptions = defineOperation({
  name: "codes.options",
  summary: "List a filter's options, with counts, for a campaign's codes.",
  permission: campaignPermissions.readCodes,
  route: { method: "GET", path: "/campaigns/{id}/codes/options/{field}" },
  input: optionsQuerySchema.extend({ id: idSchema }),
  output: z.array(filterOptionSchema),
  async run(context, query) {
    const { id } = await findCampaign(context, query.id);
    return codeListOf(id).options(context, query, { campaign_id: id });
  },
});
