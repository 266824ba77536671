import { z } from "zod";
import type { Selection } from "@/lib/core/paging";
import { type BatchInput, batchInputSchema, batchScopeSchema, sheetSchema } from "@/lib/modules/cards/schema";

export const batchFormSchema = batchInputSchema.extend({ who: z.enum(["selected", "all"]) });
export type BatchForm = z.input<typeof batchFormSchema>;
export type ScopeInput = z.input<typeof batchScopeSchema>;

/** What a person sets once for their printer, and so is kept in their browser. */
export const printerSchema = z.object({
  outputs: batchInputSchema.shape.outputs,
  dpi: batchInputSchema.shape.dpi,
  sheet: sheetSchema.pick({ paper: true, width_mm: true, height_mm: true, duplex: true, offset_x_mm: true, offset_y_mm: true }).prefault({}),
});

export function toScope({ template, who, sort, only_changed, valid_until }: BatchForm, selection?: Selection): ScopeInput {
  return { template, sort, only_changed, valid_until, selection: who === "selected" ? selection : undefined };
}

export function toInput({ who, ...values }: BatchForm, selection?: Selection): BatchInput {
  return { ...values, ...toScope({ who, ...values }, selection) };
}
