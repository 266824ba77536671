import { useTranslations } from "next-intl";
import type { Selected } from "@/components/admin/data-view";
import { notify } from "@/components/admin/notify";
import { useAction } from "@/components/admin/use-action";
import { eraseRecords, restoreRecords, trashRecords } from "../../actions";

type Act = (selected: Selected) => Promise<unknown>;

export function only(id: string, then = (): void => undefined): Selected {
  return { selection: { ids: [id] }, count: 1, clear: then };
}

/** Moving records into the trash and out of it, from a list or from a record's own screen. */
export function useRecordActions(key: string): Record<"trash" | "restore" | "erase", Act> {
  const t = useTranslations("records.list");
  const [trashing, restoring, erasing] = [useAction(trashRecords), useAction(restoreRecords), useAction(eraseRecords)];

  const restore: Act = ({ selection, clear }) =>
    restoring.run({ key, selection }, { success: (result) => t("restored", result), onSuccess: clear });

  const trash: Act = (selected) => {
    const { selection, clear } = selected;
    const count = selected.count ?? 0;
    // "All that match" would also bring back whatever matching was in the trash before.
    const actions = "ids" in selection ? [{ label: t("undo"), onSelect: () => void restore(selected) }] : [];
    return trashing.run(
      { key, selection },
      {
        confirm:
          count > 1
            ? { title: t("trash_title", { count }), body: t("trash_body"), confirmLabel: t("trash"), tone: "danger" }
            : undefined,
        onSuccess: (result) => (notify({ title: t("trashed", result), tone: "success", actions }), clear()),
      },
    );
  };

  const erase: Act = ({ selection, count, clear }) =>
    erasing.run(
      { key, selection },
      {
        confirm: {
          title: t("erase_title", { count: count ?? 0 }),
          body: t("erase_body"),
          confirmLabel: t("erase"),
          tone: "danger",
        },
        success: (result) => t("erased", result),
        onSuccess: clear,
      },
    );

  return { trash, restore, erase };
}
