import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { normaliseCode } from "../schema";
import { findCampaign } from "./campaign-rows";
import { codeListOf } from "./code-rows";

const input = z.object({ id: idSchema, selection: selectionSchema.describe("`ids` are the codes themselves.") });
const output = z.object({ count: z.number() });

async function setDisabled(
  context: Context,
  { id, selection }: z.output<typeof input>,
  disabled: boolean,
): Promise<{ count: number }> {
  const { name } = await findCampaign(context, id);
  const normalised = "ids" in selection ? { ids: selection.ids.map(normaliseCode) } : selection;
  const base = { campaign_id: id, disabled_at: disabled ? null : { not: null } };
  const where = await codeListOf(id).selected(context, normalised, base);
  const { count } = await context.db.code.updateMany({ where, data: { disabled_at: disabled ? new Date() : null } });
  context.audit({ target_id: id, label: name, after: { count } });
  return { count };
}

export const disableCodes = defineOperation({
  name: "codes.disable",
  summary: "Stop the selected codes from being redeemed.",
  permission: campaignPermissions.writeCodes,
  route: { method: "POST", path: "/campaigns/{id}/codes/disable" },
  input,
  output,
  run: (context, given) => setDisabled(context, given, true),
});

export const enableCodes = defineOperation({
  name: "codes.enable",
  summary: "Let the selected disabled codes be redeemed again.",
  permission: campaignPermissions.writeCodes,
  route: { method: "POST", path: "/campaigns/{id}/codes/enable" },
  input,
  output,
  run: (context, given) => setDisabled(context, given, false),
});
