import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import type { Selected } from "@/components/admin/data-view";
import { FormDialog, MultiComboboxField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { FieldInputs } from "@/components/fields/field-inputs";
import { formKey } from "@/components/fields/form-values";
import { useLocalise } from "@/components/fields/use-formatting";
import { problem } from "@/lib/core/validation";
import { type Collection, isSynced, valuesSchema } from "@/lib/modules/collections/schema";
import { editRecords } from "../../actions";

const schema = z.object({
  fields: z.array(z.string()).refine((ids) => ids.length > 0, problem("records.bulk.no_fields")),
  values: valuesSchema,
});

interface BulkEditProps {
  collection: Collection;
  selected: Selected;
  onClose(): void;
}

export function BulkEdit({ collection, selected, onClose }: BulkEditProps): ReactNode {
  const t = useTranslations("records.bulk");
  const syncedHint = useTranslations("collections.synced")("bulk");
  const { slug } = useWorkspace().workspace;
  const localise = useLocalise();
  const count = selected.count ?? 0;
  // Several records cannot share the value of a unique field.
  const editable = collection.fields.filter(
    (field) => field.type !== "auto_number" && !isSynced(collection, field) && (!field.unique || count === 1),
  );
  const named = (ids: string[]): Collection["fields"] => editable.filter(({ id }) => ids.includes(id));

  const form = useAppForm({
    schema,
    defaultValues: { fields: [], values: {} },
    submit: ({ fields, values }) =>
      editRecords(slug, {
        key: collection.key,
        selection: selected.selection,
        values: Object.fromEntries(named(fields).map((field) => [field.key, values[formKey(field)] ?? null])),
      }),
    success: (result) => t("done", result),
    onSuccess: selected.clear,
  });

  return (
    <FormDialog
      open
      form={form}
      onOpenChange={onClose}
      title={t("title", { count })}
      description={t("description")}
      submitLabel={t("submit", { count })}
    >
      <MultiComboboxField
        name="fields"
        label={t("fields")}
        hint={collection.synced_fields?.length ? syncedHint : undefined}
        options={editable.map(({ id, label }) => ({ value: id, label: localise(label) }))}
      />
      <FieldInputs name="values" fields={named(form.watch("fields"))} />
    </FormDialog>
  );
}
