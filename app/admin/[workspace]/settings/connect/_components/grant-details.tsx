"use client";

import { SlidersHorizontal } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxGroupField, FormDialog, FormField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { IconButton } from "@/components/ui/button";
import { Switch } from "@/components/ui/switch";
import { grantSchema, type OfferedResource } from "@/lib/modules/connect/schema";
import { saveGrant } from "../actions";

const schema = grantSchema.pick({ fields: true, actions: true });

export function GrantDetails({ offered }: { offered: OfferedResource }): ReactNode {
  const t = useTranslations("connect.access");
  const format = useFormatter();
  const { workspace } = useWorkspace();
  const { resource, label, fields, actions, withheld, grant, narrowed } = offered;
  const form = useAppForm({
    schema,
    defaultValues: { fields: grant.fields, actions: grant.actions },
    submit: (values) => saveGrant(workspace.slug, { resource, ...values }),
    success: t("saved", { name: label }),
  });
  const picking = form.watch("fields") !== null;
  const fieldOptions = fields.map(({ name, masked, writable, ...field }) => ({
    value: name,
    label: field.label,
    hint: masked ? t("masked") : writable ? undefined : t("read_only"),
  }));
  const trigger = (
    <IconButton label={t("details", { name: label })}>
      <SlidersHorizontal />
    </IconButton>
  );
  return (
    <FormDialog form={form} title={t("details", { name: label })} trigger={trigger}>
      {narrowed && <Alert tone="warning">{t("narrowed_hint")}</Alert>}
      {actions.length > 0 && (
        <CheckboxGroupField
          name="actions"
          label={t("actions")}
          options={actions.map((action) => ({ value: action.name, label: action.label, hint: action.description }))}
        />
      )}
      <FormField<string[] | null> name="fields">
        {({ value, onChange }) => (
          <Switch
            label={t("every_field")}
            hint={t("every_field_hint")}
            checked={value === null}
            onCheckedChange={(all) => onChange(all ? null : fields.map(({ name }) => name))}
          />
        )}
      </FormField>
      {picking && <CheckboxGroupField name="fields" label={t("fields")} options={fieldOptions} />}
      {withheld.length > 0 && <p className="text-muted">{t("withheld", { names: format.list(withheld) })}</p>}
    </FormDialog>
  );
}
