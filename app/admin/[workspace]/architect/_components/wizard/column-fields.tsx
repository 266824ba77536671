import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxField, NumberField, SelectField, TextareaField, TextField } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useLocalise } from "@/components/fields/use-formatting";
import { codeName } from "@/lib/core/code-name";
import { MAX_PER_PAGE, type Page } from "@/lib/core/paging";
import {
  canBeUnique,
  canHaveDefault,
  canIndex,
  COLUMN_TYPES,
  hasForeignKey,
  isAlwaysOptional,
  isText,
  maxLengthOf,
} from "@/lib/modules/architect/schema";
import type { Collection } from "@/lib/modules/collections/schema";
import type { DraftColumn } from "./draft";

interface ColumnFieldsProps {
  column: DraftColumn;
  /** Its place in the form: `columns.2`. */
  at: string;
  /** The tables that a relation may point at, each with its text columns. */
  targets: Map<string, string[]>;
}

const asOptions = (names: Iterable<string>) => [...names].map((name) => ({ value: name, label: name }));

/** This workspace's collections, and the one that a loaded blueprint names. */
function CollectionChoice({ name, current }: { name: string; current?: string }): ReactNode {
  const t = useTranslations("architect");
  const localise = useLocalise();
  const { data } = useApi<Page<Collection>>("/collections", { query: { per_page: MAX_PER_PAGE, sort: "name" } });
  const options = data?.data.map((each) => ({ value: each.key, label: localise(each.name) })) ?? [];
  if (current && !options.some(({ value }) => value === current)) options.unshift(...asOptions([current]));
  return <SelectField name={name} label={t("wizard.collection")} placeholder={t("fields.choose")} options={options} />;
}

export function ColumnFields({ column, at, targets }: ColumnFieldsProps): ReactNode {
  const t = useTranslations("architect.wizard");
  const typeName = useTranslations("architect.types");
  const choose = useTranslations("architect.fields")("choose");
  const { type, name, relation } = column;
  return (
    <div className="grid min-w-0 flex-1 items-start gap-3 sm:grid-cols-2 lg:grid-cols-4">
      <TextField
        name={`${at}.name`}
        label={t("name")}
        dir="ltr"
        className="[&_input]:font-mono"
        autoCapitalize="none"
        spellCheck={false}
      />
      <SelectField
        name={`${at}.type`}
        label={t("type")}
        options={COLUMN_TYPES.map((value) => ({ value, label: typeName(value) }))}
      />
      <TextField
        name={`${at}.label`}
        label={t("column_label")}
        placeholder={codeName(name.replace(canHaveDefault(type) ? "" : /_id$/, "")).label}
      />
      {canHaveDefault(type) && (
        <TextField
          name={`${at}.default`}
          label={t("default")}
          hint={type === "date" || type === "datetime" ? t(`${type}_hint`) : undefined}
        />
      )}
      {type === "relation" && (
        <>
          <SelectField
            name={`${at}.relation.table`}
            label={t("relation")}
            placeholder={choose}
            options={asOptions(targets.keys())}
          />
          <SelectField
            name={`${at}.relation.title_column`}
            label={t("title_column")}
            placeholder={t("automatic")}
            options={asOptions(targets.get(relation?.table ?? "") ?? [])}
          />
        </>
      )}
      {type === "record" && <CollectionChoice name={`${at}.collection`} current={column.collection} />}
      {type === "select" && (
        <TextareaField
          name={`${at}.options`}
          label={t("options")}
          hint={t("options_hint")}
          rows={3}
          className="sm:col-span-2"
        />
      )}
      <div className="col-span-full flex flex-wrap items-center gap-x-6 gap-y-2">
        {!isAlwaysOptional(type) && <CheckboxField name={`${at}.nullable`} label={t("nullable")} />}
        {canBeUnique(type) && <CheckboxField name={`${at}.unique`} label={t("unique")} />}
        {canIndex(type) && !hasForeignKey(type) && <CheckboxField name={`${at}.index`} label={t("index")} />}
        {isText(type) && (
          <NumberField
            name={`${at}.max_length`}
            label={t("max_length")}
            placeholder={String(maxLengthOf({ type }))}
            className="flex-row flex-wrap items-center gap-x-2 [&_input]:w-24 [&_label]:font-normal"
          />
        )}
      </div>
    </div>
  );
}
