"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog, NumberField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { type CodeBatch, createCodesSchema, MAX_BATCH_SIZE } from "@/lib/modules/campaigns/schema";
import { createCodes } from "../../actions";
import { RULE_DEFAULTS, RuleFields, SHAPE_DEFAULTS, ShapeFields } from "./code-fields";

export interface AddDialogProps {
  campaignId: string;
  onAdded(batch: CodeBatch): void;
  onClose(): void;
}

export function GenerateDialog({ campaignId: id, onAdded, onClose }: AddDialogProps): ReactNode {
  const t = useTranslations("campaigns.add");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema: createCodesSchema,
    defaultValues: { id, count: 10, ...SHAPE_DEFAULTS, ...RULE_DEFAULTS },
    submit: (values) => createCodes(workspace.slug, values),
    onSuccess: onAdded,
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("generate")}
      description={t("generate_hint")}
      submitLabel={t("generate_submit")}
    >
      <NumberField
        name="count"
        label={t("count")}
        hint={t("count_hint", { max: MAX_BATCH_SIZE })}
        min={1}
        max={MAX_BATCH_SIZE}
      />
      <ShapeFields count={form.watch("count")} />
      <RuleFields />
    </FormDialog>
  );
}

export function ChooseDialog({ campaignId: id, onAdded, onClose }: AddDialogProps): ReactNode {
  const t = useTranslations("campaigns.add");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema: createCodesSchema,
    defaultValues: { id, code: "", ...RULE_DEFAULTS, reusable: true },
    submit: (values) => createCodes(workspace.slug, values),
    onSuccess: onAdded,
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("choose")}
      description={t("choose_hint")}
      submitLabel={t("choose_submit")}
    >
      <TextField
        name="code"
        label={t("code")}
        hint={t("code_hint")}
        placeholder={t("code_example")}
        autoCapitalize="characters"
      />
      <RuleFields lone />
    </FormDialog>
  );
}
