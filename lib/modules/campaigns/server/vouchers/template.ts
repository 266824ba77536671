import { z } from "zod";
import { type MessageKey, type MessageValues, msg, translate } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { CARD_SIZES, type DesignInput } from "@/lib/modules/cards/schema";
import { createCardTemplate, listCardTemplates } from "@/lib/modules/cards/server";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../../manifest";
import { VOUCHER_SOURCE } from "../../schema";

const [WIDTH, HEIGHT] = CARD_SIZES.cr80;
const BLEED = 2;
const [INK, MUTED, AMBER, CREAM] = ["#1c1917", "#57534e", "#f8b133", "#fef4de"];

/** One side, mostly white, since vouchers are printed by the hundred on office printers. */
function starterVoucher(locale?: string): DesignInput {
  const words = (key: MessageKey, values?: MessageValues): string => translate(msg(key, values), locale);
  const text = { type: "text", overflow: "shrink", valign: "middle", color: INK, x: 8, width: 48 } as const;
  const small = { ...text, size_pt: 5.5, color: MUTED, y: 46.6, height: 3.6 };
  return {
    width_mm: WIDTH,
    height_mm: HEIGHT,
    bleed_mm: BLEED,
    sides: {
      front: {
        elements: [
          {
            type: "shape",
            x: -BLEED,
            y: -BLEED,
            width: 3.5 + BLEED,
            height: HEIGHT + 2 * BLEED,
            fill: AMBER,
            locked: true,
          },
          { ...text, text: "{workspace.name}", size_pt: 6.5, weight: 600, color: MUTED, y: 4.5, height: 4 },
          { ...text, text: "{campaign}", size_pt: 12.5, weight: 700, line_height: 1.15, y: 9, height: 11.5 },
          { ...text, text: "{rewards}", size_pt: 7.5, valign: "top", y: 21.5, height: 8.5 },
          { type: "qr", text: "{redeem_url}", x: 58.6, y: 3.5, width: 24, height: 24 },
          { ...small, text: words("campaigns.vouchers.scan"), align: "center", x: 58.6, width: 24, y: 27, height: 3 },
          {
            ...text,
            text: "{code}",
            size_pt: 16,
            weight: 700,
            letter_spacing: 0.08,
            align: "center",
            background: CREAM,
            radius: 2,
            padding: 1.5,
            y: 33,
            width: 73,
            height: 12,
          },
          { ...small, text: "{page_url}", width: 44 },
          {
            ...small,
            text: words("campaigns.vouchers.until", { date: "{expires}" }),
            align: "right",
            x: 53,
            width: 28,
            show_if: "expires",
          },
        ],
      },
    },
  };
}

export const prepareVouchers = defineOperation({
  name: "vouchers.prepare",
  summary: "Find a card template that prints codes, making the starter voucher if there is none.",
  permission: campaignPermissions.exportCodes,
  route: { method: "POST", path: "/voucher-template" },
  input: z.object({}),
  output: byIdSchema,
  audited: false,
  async run(context) {
    const { data } = await listCardTemplates.within(context, { filter: { source: VOUCHER_SOURCE } });
    const usable = data.find((template) => !template.archived);
    if (usable) return usable;
    const [locale] = context.workspace.locales;
    const name = translate(msg("campaigns.vouchers.template"), locale);
    return createCardTemplate.within(context, { name, source: VOUCHER_SOURCE, ...starterVoucher(locale) });
  },
});
