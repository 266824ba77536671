"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  ComboboxField,
  Form,
  FormField,
  FormFooter,
  MultiComboboxField,
  TextField,
  useAppForm,
} from "@/components/admin/form";
import { ImageField } from "@/components/files/image-field";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { type Option, Select } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { workspaceChangesSchema, type WorkspaceSettings } from "@/lib/modules/team/schema";
import { saveWorkspace } from "../actions";

interface DetailsFormProps {
  workspace: WorkspaceSettings;
  timeZones: Option[];
  locales: Option[];
}

export function DetailsForm({ workspace, timeZones, locales }: DetailsFormProps): ReactNode {
  const t = useTranslations("team.general");
  const { slug, name, logo_id, time_zone } = workspace;
  const saved = { name, logo_id, time_zone, locales: workspace.locales };
  const form = useAppForm({
    schema: workspaceChangesSchema,
    defaultValues: saved,
    // Only what was changed here, so that a colleague's change to another setting stays.
    submit(values): Promise<Result<WorkspaceSettings>> {
      const before = new Map<string, unknown>(Object.entries(form.formState.defaultValues ?? saved));
      const changed = Object.entries(values).filter(([key, value]) => String(value) !== String(before.get(key)));
      return saveWorkspace(slug, Object.fromEntries(changed));
    },
    success: t("saved"),
  });
  const chosen = form.watch("locales") ?? [];

  function putFirst(main: string): void {
    form.setValue("locales", [main, ...chosen.filter((locale) => locale !== main)], { shouldDirty: true });
  }

  return (
    <Card className="p-4">
      <Form form={form}>
        <TextField name="name" label={t("workspace_name")} />
        <FormField<string | null> name="logo_id" label={t("logo")} hint={t("logo_hint")} optional>
          {({ onBlur: _onBlur, ...control }) => <ImageField {...control} />}
        </FormField>
        <div className="grid gap-4 sm:grid-cols-2">
          <ComboboxField name="time_zone" label={t("time_zone")} hint={t("time_zone_hint")} options={timeZones} />
          <MultiComboboxField name="locales" label={t("locales")} hint={t("locales_hint")} options={locales} />
          {chosen.length > 1 && (
            <Field label={t("default_locale")} hint={t("default_locale_hint")} className="sm:col-start-2">
              {(control) => (
                <Select
                  {...control}
                  options={locales.filter(({ value }) => chosen.includes(value))}
                  value={chosen[0]}
                  onValueChange={putFirst}
                />
              )}
            </Field>
          )}
        </div>
        <FormFooter />
      </Form>
    </Card>
  );
}
