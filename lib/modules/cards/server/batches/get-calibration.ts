import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { planSheet } from "../../shared/imposition";
import { sheetSchema } from "../../shared/sheets";
import { renderer } from "../renderer";
import { loadTemplate } from "../templates/stored-template";

/** A query string carries numbers and switches as text. */
function fromQuery(sheet: unknown): unknown {
  if (typeof sheet !== "object" || !sheet) return sheet;
  const typed = (value: unknown): unknown =>
    typeof value === "string" && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(value) ? JSON.parse(value) : value;
  return Object.fromEntries(Object.entries(sheet).map(([name, value]) => [name, typed(value)]));
}

export const getCardCalibration = defineOperation({
  name: "card_templates.get_calibration",
  summary: "Get a two-sided test sheet that shows a printer's duplex offset. Options go in `sheet[name]`.",
  permission: cardPermissions.print,
  route: { method: "GET", path: "/card-templates/{id}/calibration" },
  input: z.object({ id: idSchema, sheet: z.preprocess(fromQuery, sheetSchema).prefault({}) }),
  output: downloadSchema,
  async run(context, { id, sheet }) {
    const { locale } = context.actor;
    const { width_mm, height_mm, bleed_mm } = (await loadTemplate(context, id)).design;
    const card = { width_mm, height_mm, bleed_mm };
    // Here, because a refusal that is thrown on a thread would lose its code.
    planSheet(card, sheet);
    const body = await renderer().run("calibrate", { card, sheet, locale });
    return { name: `${translate(msg("batches.calibration.title"), locale)}.pdf`, type: "application/pdf", body };
  },
});
