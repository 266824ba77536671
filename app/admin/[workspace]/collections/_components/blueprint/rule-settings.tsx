import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { INPUTS } from "@/components/fields/inputs";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Field as Labelled } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { fieldTypes, isPrivate } from "@/lib/modules/collections/schema";
import { Disclosure } from "./disclosure";
import type { SettingsProps } from "./settings-props";
import { WholeNumber } from "./whole-number";

const PROPERTIES = ["help", "default", "min", "max", "min_length", "max_length", "pattern", "key"];

export function RuleSettings({ field, problems, onChange }: SettingsProps): ReactNode {
  const t = useTranslations("records.field");
  const { settings } = fieldTypes[field.type];
  const DefaultInput = INPUTS[field.type];
  const dated = field.type.startsWith("date");
  const BoundInput = INPUTS[dated ? "date" : "decimal"];

  return (
    <Disclosure label={t("more")} open={PROPERTIES.some((property) => problems[property])}>
      <Labelled label={t("help")} hint={t("help_hint")} error={problems.help} className="col-span-full">
        {(control) => (
          <LocalisedInput {...control} value={field.help} onChange={(help) => onChange({ help: help || undefined })} />
        )}
      </Labelled>
      {settings.includes("default") && (
        <Labelled
          label={t("default")}
          hint={isPrivate(field) && t("default_is_open")}
          error={problems.default}
          className="col-span-full"
        >
          {(control) => (
            <DefaultInput
              field={{ ...field, required: false }}
              control={control}
              value={field.default}
              onChange={(value) => onChange({ default: value ?? undefined })}
            />
          )}
        </Labelled>
      )}
      {settings.includes("range") &&
        (["min", "max"] as const).map((bound) => (
          <Labelled key={bound} label={t(dated ? `${bound}_date` : bound)} error={problems[bound]}>
            {(control) => (
              <BoundInput
                field={field}
                control={control}
                value={field[bound]}
                onChange={(value) => onChange({ [bound]: value ?? undefined })}
              />
            )}
          </Labelled>
        ))}
      {settings.includes("length") &&
        (["min_length", "max_length"] as const).map((bound) => (
          <WholeNumber
            key={bound}
            label={t(bound)}
            error={problems[bound]}
            value={field[bound]}
            onChange={(value) => onChange({ [bound]: value })}
          />
        ))}
      {settings.includes("pattern") && (
        <Labelled label={t("pattern")} hint={t("pattern_hint")} error={problems.pattern}>
          {(control) => (
            <Input
              {...control}
              dir="ltr"
              spellCheck={false}
              className="font-mono"
              value={field.pattern ?? ""}
              onChange={(event) => onChange({ pattern: event.target.value || undefined })}
            />
          )}
        </Labelled>
      )}
      <Labelled label={t("key")} hint={t("key_hint")} error={problems.key}>
        {(control) => (
          <Input
            {...control}
            spellCheck={false}
            className="font-mono"
            value={field.key}
            onChange={(event) => onChange({ key: event.target.value })}
          />
        )}
      </Labelled>
    </Disclosure>
  );
}
