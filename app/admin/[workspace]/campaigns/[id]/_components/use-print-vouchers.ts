import { useRouter } from "next/navigation";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import type { Selection } from "@/lib/core/paging";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { VOUCHER_SOURCE } from "@/lib/modules/campaigns/schema";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { printCardsPath } from "@/lib/modules/cards/schema";
import { prepareVouchers } from "../../actions";

/** Opens the card printer on some of a campaign's codes. Null for someone who may not print them. */
export function usePrintVouchers(campaignId: string): ((selection: Selection) => unknown) | null {
  const router = useRouter();
  const { can, href } = useWorkspace();
  const { run } = useAction(prepareVouchers);
  if (!can(campaignPermissions.exportCodes) || !can(cardPermissions.print)) return null;
  return (given) => {
    const selection =
      "ids" in given
        ? given
        : { ...given, matching: { ...given.matching, filter: { ...given.matching.filter, campaign: [campaignId] } } };
    return run(
      {},
      { onSuccess: ({ id }) => router.push(href(printCardsPath({ source: VOUCHER_SOURCE, template: id, selection }))) },
    );
  };
}
