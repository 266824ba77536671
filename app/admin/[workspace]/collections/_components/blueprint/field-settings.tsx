import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { BlockSetSelect } from "@/components/blocks/block-set-select";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Checkbox } from "@/components/ui/checkbox";
import { Field as Labelled } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { FIELD_TYPES, type FieldType, fieldTypes, isPrivate } from "@/lib/modules/collections/schema";
import { ChoiceSettings } from "./choice-settings";
import { followingKey } from "./draft";
import { PrivacySettingsEditor } from "./privacy-settings";
import { NumberingSettings, RelationSettings } from "./reference-settings";
import { RuleSettings } from "./rule-settings";
import type { SettingsProps } from "./settings-props";

export function FieldSettings(props: SettingsProps): ReactNode {
  const t = useTranslations();
  const { locales } = useWorkspace().workspace;
  const { field, saved, problems, onChange } = props;
  const { settings } = fieldTypes[field.type];
  const flags = [
    field.type !== "auto_number" && ("required" as const),
    settings.includes("unique") && ("unique" as const),
    "listed" as const,
    settings.includes("translatable") && ("translatable" as const),
  ].filter((flag) => flag !== false);

  function retype(type: FieldType): void {
    // A default or a bound written for one type means nothing to another.
    const bounds = type === saved?.type ? saved : undefined;
    const unique = field.type === "auto_number" ? false : field.unique && fieldTypes[type].settings.includes("unique");
    onChange({ type, unique, default: bounds?.default, min: bounds?.min, max: bounds?.max });
  }

  return (
    <div data-field-settings className="grid gap-4 border-t bg-subtle p-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <Labelled label={t("records.field.label")} error={problems.label}>
          {(control) => (
            <LocalisedInput
              {...control}
              value={field.label}
              // Programs know a saved field by its key, so that changes only when asked.
              onChange={(label) =>
                onChange({ label, key: saved ? field.key : followingKey(field.key, field.label, label, locales) })
              }
            />
          )}
        </Labelled>
        <Labelled
          label={t("records.field.type")}
          error={problems.type}
          hint={saved && saved.type !== field.type && t("records.field.retype_hint")}
        >
          {(control) => (
            <Select
              {...control}
              value={field.type}
              options={FIELD_TYPES.map((type) => ({ value: type, label: t(fieldTypes[type].label) }))}
              onValueChange={(type) => retype(type as FieldType)}
            />
          )}
        </Labelled>
      </div>
      {settings.includes("options") && <ChoiceSettings {...props} />}
      {settings.includes("relation") && <RelationSettings {...props} />}
      {settings.includes("numbering") && <NumberingSettings {...props} />}
      {settings.includes("block_set") && (
        <Labelled label={t("blocks.document.set")} hint={t("blocks.document.set_hint")} error={problems.block_set}>
          {(control) => (
            <BlockSetSelect {...control} value={field.block_set} onChange={(block_set) => onChange({ block_set })} />
          )}
        </Labelled>
      )}
      <div className="flex flex-wrap gap-x-5 gap-y-2">
        {flags.map((flag) => (
          <Checkbox
            key={flag}
            label={t(`records.field.${flag}`)}
            checked={field[flag]}
            onCheckedChange={(on) => onChange({ [flag]: on })}
          />
        ))}
      </div>
      {problems.unique && (
        <p role="alert" className="text-xs text-danger">
          {problems.unique}
        </p>
      )}
      <RuleSettings {...props} />
      {(field.type !== "blocks" || isPrivate(field)) && <PrivacySettingsEditor {...props} />}
    </div>
  );
}
