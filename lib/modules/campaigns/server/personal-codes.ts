import type { SourceRow } from "@/lib/modules/cards/server";
import { authorise, type Context } from "@/lib/platform/context";
import { campaignPermissions } from "../manifest";
import { voucherSource } from "./vouchers/source";

/** The code that each record was given in a campaign, by record id, with the values that its voucher would print. */
export async function personalCodes(
  context: Context,
  campaign_id: string,
  recordIds: string[],
): Promise<Map<string, SourceRow["values"]>> {
  authorise(context.actor, campaignPermissions.readCodes);
  // Of several, the last here wins: one that is unspent, and then the newest.
  const codes = await context.db.code.findMany({
    where: { campaign_id, record_id: { in: recordIds }, disabled_at: null },
    select: { id: true, record_id: true },
    orderBy: [{ redeemed_at: { sort: "asc", nulls: "last" } }, { position: "asc" }],
  });
  const rows = await voucherSource.read(
    context,
    codes.map(({ id }) => id),
    [],
    false,
  );
  const values = new Map(rows.map((row) => [row.id, row.values]));
  return new Map(codes.map(({ id, record_id }) => [record_id ?? "", values.get(id) ?? {}]));
}
