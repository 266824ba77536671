import { useTranslations } from "next-intl";
import { useAction } from "@/components/admin/use-action";
import type { TemplateSummary } from "@/lib/modules/mail/schema";
import { deleteTemplate } from "../actions";

interface Removal {
  label: string;
  run(onSuccess?: () => void): unknown;
}

/** Resets a customised email or deletes the workspace's own, after asking. Null when there is nothing to remove. */
export function useRemoveTemplate(): (template: TemplateSummary) => Removal | null {
  const t = useTranslations("mail.templates");
  const { run } = useAction(deleteTemplate);
  return ({ key, label, status }) => {
    if (status !== "own" && status !== "customised") return null;
    const kind = status === "own" ? "delete" : "reset";
    const confirm = {
      title: t(`${kind}.title`, { label }),
      body: t(`${kind}.body`),
      confirmLabel: t(`${kind}.label`),
      tone: "danger",
    } as const;
    return {
      label: t(`${kind}.label`),
      run: (onSuccess) => run({ key }, { confirm, success: t(`${kind}.done`), onSuccess }),
    };
  };
}
