import { z } from "zod";
import type { Selection } from "@/lib/core/paging";
import { type BatchInput, batchInputSchema, type batchScopeSchema, sheetSchema } from "@/lib/modules/cards/schema";

export type BatchForm = BatchInput & { who: "selected" | "all" };
export type ScopeInput = z.input<typeof batchScopeSchema>;

/** A cleared control holds null or "", and the operation wants it left out. */
export function withoutBlanks<T>(values: T): T {
  return JSON.parse(
    JSON.stringify(values, (_key, value: unknown) => (value === null || value === "" ? undefined : value)),
  ) as T;
}

export const batchFormSchema = z
  .custom<BatchForm>()
  .transform((values): BatchInput => withoutBlanks(values))
  .pipe(batchInputSchema);

const keptSchema = z.object({
  outputs: batchInputSchema.shape.outputs,
  dpi: batchInputSchema.shape.dpi,
  sheet: sheetSchema
    .pick({ paper: true, width_mm: true, height_mm: true, duplex: true, offset_x_mm: true, offset_y_mm: true })
    .prefault({}),
});

/** What a person sets once for their printer, and so is kept in their browser. */
export const printerSchema = keptSchema.catch(keptSchema.parse({}));

export function toScope(
  { template, who, sort, only_changed, valid_until }: BatchForm,
  selection?: Selection,
): ScopeInput {
  return { template, sort, only_changed, valid_until, selection: who === "selected" ? selection : undefined };
}

export function toInput(form: BatchForm, selection?: Selection): BatchInput {
  const values = withoutBlanks(form);
  return { ...values, ...toScope(values, selection) };
}
