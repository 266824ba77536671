import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxField, NumberField, SelectField, TextareaField, TextField } from "@/components/admin/form";
import { codeName } from "@/lib/core/code-name";
import {
  canBeUnique,
  canHaveDefault,
  canIndex,
  COLUMN_TYPES,
  isText,
  maxLengthOf,
} from "@/lib/modules/architect/schema";
import type { DraftColumn } from "./draft";

interface ColumnFieldsProps {
  column: DraftColumn;
  /** Its place in the form: `columns.2`. */
  at: string;
  /** The tables that a relation may point at, each with its text columns. */
  targets: Map<string, string[]>;
}

const asOptions = (names: Iterable<string>) => [...names].map((name) => ({ value: name, label: name }));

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
        {type !== "image" && <CheckboxField name={`${at}.nullable`} label={t("nullable")} />}
        {canBeUnique(type) && <CheckboxField name={`${at}.unique`} label={t("unique")} />}
        {canIndex(type) && type !== "relation" && <CheckboxField name={`${at}.index`} label={t("index")} />}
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
