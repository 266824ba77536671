import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Field, findField } from "@/lib/modules/collections/schema";
import type { StoredCollection } from "@/lib/modules/collections/server";
import type { Plan, PlanColumn } from "../plan/plan";

export interface BoundColumn extends PlanColumn {
  field: Field;
}

/** A plan with its fields looked up. */
export interface BoundPlan extends Pick<Plan, "width" | "keep_blanks"> {
  importId: string;
  collection: StoredCollection;
  /** Those that go to a field. */
  columns: BoundColumn[];
  allColumns: PlanColumn[];
  match?: BoundColumn;
  photoField?: Field;
}

export function bindPlan(importId: string, plan: Plan, collection: StoredCollection): BoundPlan {
  const columns = plan.columns.flatMap((column) => {
    if (!column.field_id) return [];
    const field = findField(collection, column.field_id);
    if (!field) throw new AppError("conflict", msg("imports.errors.field_removed", { column: column.header }));
    return [{ ...column, field }];
  });
  return {
    importId,
    collection,
    columns,
    allColumns: plan.columns,
    match: columns.find(({ field }) => field.id === plan.match_field_id),
    photoField: plan.photo_field_id ? findField(collection, plan.photo_field_id) : undefined,
    width: plan.width,
    keep_blanks: plan.keep_blanks,
  };
}
