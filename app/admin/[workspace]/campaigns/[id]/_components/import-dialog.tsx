"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import { upload } from "@/components/admin/api";
import { FormDialog, FormField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { DropZone, FileRow } from "@/components/ui/drop-zone";
import { problem } from "@/lib/core/validation";
import { type CodeBatch, codeRulesSchema } from "@/lib/modules/campaigns/schema";
import { RULE_DEFAULTS, RuleFields } from "./code-fields";
import type { AddDialogProps } from "./create-codes-dialog";

const schema = codeRulesSchema.extend({
  file: z.custom<File | null>((file) => file !== null, problem("core.validation.file")),
  column: z.string(),
});

export function ImportDialog({ campaignId, onAdded, onClose }: AddDialogProps): ReactNode {
  const t = useTranslations("campaigns.add");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema,
    defaultValues: { file: null, column: "", ...RULE_DEFAULTS },
    submit: (values) => upload<CodeBatch>(workspace.slug, `/campaigns/${campaignId}/codes/import`, values),
    onSuccess: onAdded,
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("import")}
      description={t("import_hint")}
      submitLabel={t("import_submit")}
    >
      <FormField<File | null> name="file">
        {({ value, onChange, ...control }) =>
          value ? (
            <FileRow file={value} onRemove={() => onChange(null)} />
          ) : (
            <DropZone
              label={t("file")}
              hint={t("file_hint")}
              accept=".txt,.csv,.tsv,.xlsx"
              onFiles={([file]) => onChange(file ?? null)}
              {...control}
            />
          )
        }
      </FormField>
      <TextField name="column" label={t("column")} hint={t("column_hint")} optional />
      <RuleFields />
    </FormDialog>
  );
}
