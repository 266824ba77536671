"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog, FormField, SelectField, SwitchField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Select } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { type Calendar, type ProviderInfo, providerUseSchema } from "@/lib/modules/calendar/schema";
import { ColorField } from "../../_components/color-field";
import { updateCalendar } from "../../actions";

interface ProviderDialogProps {
  calendar: Calendar;
  providers: ProviderInfo[];
  /** In the calendar's list; its length for a new one. */
  index: number;
  onClose(): void;
}

export function ProviderDialog({ calendar, providers, index, onClose }: ProviderDialogProps): ReactNode {
  const t = useTranslations("calendar");
  const { workspace, can } = useWorkspace();
  const mayPublish = can(calendarPermissions.publish);
  const stored = calendar.providers[index];
  const blank = (key: string): Record<string, string> =>
    Object.fromEntries(providers.find((each) => each.key === key)?.settings.map((setting) => [setting.key, ""]) ?? []);
  const first = stored ?? { provider: providers[0]?.key ?? "", settings: {}, color: null, published: false };

  const form = useAppForm({
    schema: providerUseSchema,
    defaultValues: { ...first, settings: { ...blank(first.provider), ...first.settings } },
    async submit(values): Promise<Result<Calendar>> {
      const settings = Object.fromEntries(Object.entries(values.settings ?? {}).filter(([, value]) => value));
      const uses = [
        ...calendar.providers.slice(0, index),
        { ...values, settings },
        ...calendar.providers.slice(index + 1),
      ];
      const result = await updateCalendar(workspace.slug, { id: calendar.id, providers: uses });
      if (result.ok || !result.fields) return result;
      const own = Object.entries(result.fields).map(([path, problems]) => [
        path.replace(/^providers\.\d+\./, ""),
        problems,
      ]);
      return { ...result, fields: Object.fromEntries(own) };
    },
  });
  const [key, chosen = {}] = form.watch(["provider", "settings"]);
  const provider = providers.find((each) => each.key === key);

  function choose(setting: string, value: string): void {
    const dependents = provider?.settings
      .filter(({ depends_on }) => depends_on === setting)
      .map((each) => [each.key, ""]);
    form.setValue(
      "settings",
      { ...chosen, ...Object.fromEntries(dependents ?? []), [setting]: value },
      { shouldDirty: true },
    );
  }

  return (
    <FormDialog form={form} open onOpenChange={onClose} title={t(stored ? "providers.edit" : "providers.add")}>
      <SelectField
        name="provider"
        label={t("providers.source")}
        options={providers.map((each) => ({ value: each.key, label: each.label }))}
        onInput={({ currentTarget }) => form.setValue("settings", blank(currentTarget.value))}
      />
      {provider?.settings.map(({ key: setting, label, required, depends_on, options }) => {
        const field = { name: `settings.${setting}`, label, optional: !required };
        if (!options) return <TextField key={setting} {...field} />;
        const offered = options.filter(({ under }) => !depends_on || under === chosen[depends_on]);
        if (!offered.length && (depends_on || !required)) return null;
        return (
          <FormField key={setting} hint={offered.length ? undefined : t("providers.no_options")} {...field}>
            {({ onChange: _onChange, value, ...control }) => (
              <Select
                options={offered}
                placeholder={t(required ? "providers.choose" : "providers.unset")}
                value={value ?? ""}
                onValueChange={(next) => choose(setting, next)}
                {...control}
              />
            )}
          </FormField>
        );
      })}
      <ColorField name="color" label={t("event.color")} />
      <SwitchField
        name="published"
        label={t("providers.published")}
        hint={mayPublish ? provider?.discloses : t("sharing.needs_permission")}
        disabled={!mayPublish}
      />
    </FormDialog>
  );
}
