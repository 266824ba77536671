import { exportQuerySchema } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import { downloadSchema } from "@/lib/platform/http/files";
import { exportList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { findCampaign } from "./campaign-rows";
import { codeListOf, presentCodes } from "./code-rows";
import { plainColumns } from "./plain-columns";

const EXPORTED = ["code", "status", "redeemed_at", "reusable", "uses", "max_uses", "max_uses_per_player"] as const;

export const exportCodes = defineOperation({
  name: "codes.export",
  summary: "Download a campaign's codes, or those that match, with the code first.",
  permission: campaignPermissions.exportCodes,
  route: { method: "GET", path: "/campaigns/{id}/codes/export" },
  input: exportQuerySchema.extend({ id: idSchema }),
  output: downloadSchema,
  async run(context, { id, ...query }) {
    const { name } = await findCampaign(context, id);
    context.audit({ target_id: id, label: name, after: { format: query.format } });
    const columns = query.columns && [...new Set(["code", ...query.columns])];
    return exportList(
      context,
      codeListOf(id),
      { ...query, columns },
      {
        name,
        base: { campaign_id: id },
        find: async (window, own) => presentCodes(own, await own.db.code.findMany(window)),
        columns: plainColumns(EXPORTED),
      },
    );
  },
});
