import type { ReactNode } from "react";
import type { BulkAction, RowAction } from "@/components/admin/data-view/definition";
import { type ServerAction, useAction } from "@/components/admin/use-action";
import type { Selection } from "@/lib/core/paging";

interface Wording {
  label: string;
  icon: ReactNode;
  /** For an action that destroys: what to ask first. */
  confirm?(count: number): { title: string; body: string };
  success: string;
}

/** An operation on a selection, as a data view's bulk action and as a row's. */
export function useSelectionAction(
  action: ServerAction<{ selection: Selection }, unknown>,
  { label, icon, confirm, success }: Wording,
): BulkAction & { forRow(id: string | number): RowAction } {
  const { run } = useAction(action, { success });
  const look = { label, icon, tone: confirm && ("danger" as const) };
  const apply = (selection: Selection, count: number, onSuccess?: () => void): Promise<unknown> =>
    run({ selection }, { confirm: confirm && { ...confirm(count), confirmLabel: label, tone: "danger" }, onSuccess });
  return {
    ...look,
    onSelect: ({ selection, count, clear }) => apply(selection, count ?? 0, clear),
    forRow: (id) => ({ ...look, onSelect: () => apply({ ids: [String(id)] }, 1) }),
  };
}
