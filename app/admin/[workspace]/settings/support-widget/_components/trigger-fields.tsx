"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { SelectField, TextField } from "@/components/admin/form";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { LINK_TARGETS, type Trigger, TRIGGER_KINDS, type WidgetOptions } from "@/lib/modules/support/schema";

export const BLANK_TRIGGERS: Record<Trigger["kind"], Trigger> = {
  url: { kind: "url", href: "", target: "_blank" },
  "custom-event": { kind: "custom-event", name: "" },
  "call-global": { kind: "call-global", path: "" },
};

export function TriggerFields({ index, globals }: { index: number; globals: string[] }): ReactNode {
  const t = useTranslations("support.actions");
  const name = `actions.${index}.trigger` as const;
  const { setValue } = useFormContext<WidgetOptions>();
  const trigger = useWatch<WidgetOptions, typeof name>({ name }) ?? BLANK_TRIGGERS.url;
  // A saved path stays in view after the operator has withdrawn it.
  const paths = new Set([...globals, ...(trigger.kind === "call-global" && trigger.path ? [trigger.path] : [])]);
  return (
    <>
      <Field label={t("kind")}>
        {(control) => (
          <Select
            {...control}
            value={trigger.kind}
            options={TRIGGER_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
            onValueChange={(kind) => setValue(name, BLANK_TRIGGERS[kind as Trigger["kind"]], { shouldDirty: true })}
          />
        )}
      </Field>
      {trigger.kind === "url" && (
        <>
          <TextField name={`${name}.href`} label={t("href")} dir="ltr" autoCapitalize="none" />
          <SelectField
            name={`${name}.target`}
            label={t("target")}
            options={LINK_TARGETS.map((value) => ({ value, label: t(`targets.${value}`) }))}
          />
        </>
      )}
      {trigger.kind === "custom-event" && (
        <TextField name={`${name}.name`} label={t("event")} hint={t("event_hint")} dir="ltr" autoCapitalize="none" />
      )}
      {trigger.kind === "call-global" && (
        <SelectField
          name={`${name}.path`}
          label={t("function")}
          hint={t(globals.length ? "function_hint" : "no_functions")}
          placeholder={t("choose")}
          options={[...paths].map((value) => ({ value, label: value }))}
        />
      )}
    </>
  );
}
