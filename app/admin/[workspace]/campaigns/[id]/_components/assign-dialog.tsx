"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { FormDialog, SelectField, TextField, useAppForm } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { localise } from "@/lib/core/localised";
import { MAX_PER_PAGE, type Page } from "@/lib/core/paging";
import { assignCodesSchema } from "@/lib/modules/campaigns/schema";
import type { Collection } from "@/lib/modules/collections/schema";
import { assignCodes } from "../../actions";
import { RULE_DEFAULTS, RuleFields, SHAPE_DEFAULTS, ShapeFields } from "./code-fields";
import type { AddDialogProps } from "./create-codes-dialog";

export function AssignDialog({ campaignId: id, onAdded, onClose }: AddDialogProps): ReactNode {
  const t = useTranslations("campaigns.add");
  const locale = useLocale();
  const suggestions = useId();
  const { workspace } = useWorkspace();
  const collections = useApi<Page<Collection>>("/collections", { query: { per_page: MAX_PER_PAGE } }).data?.data ?? [];
  const form = useAppForm({
    schema: assignCodesSchema,
    defaultValues: { id, collection: "", field: t("field_default"), ...SHAPE_DEFAULTS, ...RULE_DEFAULTS },
    submit: (values) => assignCodes(workspace.slug, values),
    onSuccess: onAdded,
  });
  const key = form.watch("collection");
  const chosen = collections.find((collection) => collection.key === key);
  const options = collections.map(({ key, name, record_count: count }) => ({
    value: key,
    label: t("collection_option", { name: localise(name, locale), count }),
  }));
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("assign")}
      description={t("assign_hint")}
      submitLabel={t("assign_submit")}
    >
      <SelectField name="collection" label={t("collection")} placeholder={t("choose_collection")} options={options} />
      <TextField name="field" label={t("field")} hint={t("field_hint")} list={suggestions} />
      <datalist id={suggestions}>
        {chosen?.fields
          .filter(({ type }) => type === "text")
          .map(({ id, label }) => (
            <option key={id} value={localise(label, locale)} />
          ))}
      </datalist>
      <ShapeFields count={chosen?.record_count} />
      <RuleFields />
    </FormDialog>
  );
}
