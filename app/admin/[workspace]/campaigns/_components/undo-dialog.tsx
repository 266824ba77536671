"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog, TextareaField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { type Redemption, undoRedemptionSchema } from "@/lib/modules/campaigns/schema";
import { undoRedemption } from "../actions";

export function UndoDialog({ redemption, onClose }: { redemption: Redemption; onClose(): void }): ReactNode {
  const t = useTranslations("campaigns.undo");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema: undoRedemptionSchema,
    defaultValues: { id: redemption.id, reason: "" },
    submit: (values) => undoRedemption(workspace.slug, values),
    success: t("done"),
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("title", { code: redemption.code })}
      description={t("description")}
      submitLabel={t("submit")}
    >
      <TextareaField name="reason" label={t("reason")} hint={t("reason_hint")} rows={3} />
    </FormDialog>
  );
}
