import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Card, CardBody } from "@/components/ui/card";
import { Field as Labelled } from "@/components/ui/field";
import { Icon } from "@/components/ui/icon";
import { Input } from "@/components/ui/input";
import { Segmented } from "@/components/ui/radio-group";
import { type Draft, followingKey, type Problems } from "./draft";
import { TitleFieldSelect } from "./reference-settings";

const ICONS = [
  "database",
  "users",
  "graduation-cap",
  "briefcase",
  "ticket",
  "contact",
  "building-2",
  "book-open",
  "package",
  "laptop",
  "car",
  "trophy",
  "gamepad-2",
  "calendar",
] as const;

interface OptionSettingsProps {
  draft: Draft;
  /** Once a collection is saved, its key is in addresses and other programs. */
  saved: boolean;
  problems: Problems;
  onChange(change: Partial<Draft>): void;
}

export function OptionSettings({ draft, saved, problems, onChange }: OptionSettingsProps): ReactNode {
  const t = useTranslations("records.options");
  const { locales } = useWorkspace().workspace;
  return (
    <Card>
      <CardBody className="grid gap-4">
        <Labelled label={t("name")} hint={t("name_hint")} error={problems.name}>
          {(control) => (
            <LocalisedInput
              {...control}
              value={draft.name}
              onChange={(name) =>
                onChange({ name, key: saved ? draft.key : followingKey(draft.key, draft.name, name, locales) })
              }
            />
          )}
        </Labelled>
        <Labelled optional label={t("description")} error={problems.description}>
          {(control) => (
            <LocalisedInput
              {...control}
              value={draft.description}
              onChange={(description) => onChange({ description: description || undefined })}
            />
          )}
        </Labelled>
        <Labelled label={t("icon")}>
          {(control) => (
            <Segmented<string>
              {...control}
              iconOnly
              className="h-auto flex-wrap *:h-control *:flex-none *:px-2"
              value={draft.icon ?? ICONS[0]}
              options={ICONS.map((name) => ({ value: name, label: t(`icons.${name}`), icon: <Icon name={name} /> }))}
              onValueChange={(icon) => onChange({ icon })}
            />
          )}
        </Labelled>
        <div className="grid gap-4 sm:grid-cols-2">
          <TitleFieldSelect
            blueprint={draft}
            label={t("title_field")}
            hint={t("title_field_hint")}
            error={problems.title_field}
            value={draft.title_field}
            onChange={(title_field) => onChange({ title_field })}
          />
          <Labelled label={t("key")} hint={t("key_hint")} error={problems.key}>
            {(control) => (
              <Input
                {...control}
                disabled={saved}
                spellCheck={false}
                className="font-mono"
                value={draft.key}
                onChange={(event) => onChange({ key: event.target.value })}
              />
            )}
          </Labelled>
        </div>
      </CardBody>
    </Card>
  );
}
