import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import { useFormatting, useLocalise } from "@/components/fields/use-formatting";
import { Field as Labelled } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import { type Blueprint, type Collection, formatValue, titleField } from "@/lib/modules/collections/schema";
import type { SettingsProps } from "./settings-props";
import { WholeNumber } from "./whole-number";

interface TitleFieldProps {
  blueprint: Pick<Blueprint, "fields"> | undefined;
  label: string;
  hint?: string;
  error?: string;
  value: string | undefined;
  onChange(id: string | undefined): void;
}

/** Offers only the fields that can name a record. */
export function TitleFieldSelect({ blueprint, value, onChange, ...labelled }: TitleFieldProps): ReactNode {
  const t = useTranslations("records.field");
  const localise = useLocalise();
  const naming = blueprint?.fields.filter((field) => titleField({ fields: [field] })) ?? [];
  return (
    <Labelled {...labelled}>
      {(control) => (
        <Select
          {...control}
          placeholder={t("automatic")}
          options={naming.map(({ id, label }) => ({ value: id, label: localise(label) }))}
          value={value ?? ""}
          onValueChange={(id) => onChange(id || undefined)}
        />
      )}
    </Labelled>
  );
}

export function RelationSettings({ field, problems, onChange }: SettingsProps): ReactNode {
  const t = useTranslations("records.field");
  const localise = useLocalise();
  const collections = useApi<Page<Collection>>("/collections", { query: { per_page: 100 } }).data?.data;
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Labelled
        label={t("collection")}
        error={problems.collection}
        hint={collections?.length === 0 && t("no_collections")}
      >
        {(control) => (
          <Select
            {...control}
            placeholder={t("choose")}
            options={collections?.map(({ key, name }) => ({ value: key, label: localise(name) }))}
            value={field.collection ?? ""}
            onValueChange={(key) => onChange({ collection: key || undefined, title_field: undefined })}
          />
        )}
      </Labelled>
      <TitleFieldSelect
        blueprint={collections?.find(({ key }) => key === field.collection)}
        label={t("title_field")}
        error={problems.title_field}
        value={field.title_field}
        onChange={(title_field) => onChange({ title_field })}
      />
    </div>
  );
}

export function NumberingSettings({ field, problems, onChange }: SettingsProps): ReactNode {
  const t = useTranslations("records.field");
  const example = formatValue({ ...field, digits: Math.min(field.digits ?? 1, 15) }, 7, useFormatting());
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Labelled label={t("prefix")} hint={t("number_example", { example })} error={problems.prefix}>
        {(control) => (
          <Input
            {...control}
            value={field.prefix ?? ""}
            onChange={(event) => onChange({ prefix: event.target.value || undefined })}
          />
        )}
      </Labelled>
      <WholeNumber
        label={t("digits")}
        error={problems.digits}
        value={field.digits}
        onChange={(digits) => onChange({ digits })}
      />
    </div>
  );
}
