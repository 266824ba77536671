import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { FormField, TextField } from "@/components/admin/form";
import { Select } from "@/components/ui/select";
import { type Pagination, PAGINATION_TYPES } from "@/lib/modules/sources/schema";

interface PagingFieldsProps {
  type: Pagination["type"];
  /** Paths to suggest. */
  envelope: string[];
  onType(type: Pagination["type"]): void;
}

export function PagingFields({ type, envelope, onType }: PagingFieldsProps): ReactNode {
  const t = useTranslations("sources.wizard");
  const list = useId();
  const options = PAGINATION_TYPES.map((value) => ({ value, label: t(`paging_types.${value}`) }));
  return (
    <>
      <FormField name="pagination.type" label={t("paging")} className="sm:col-start-1">
        {({ onChange: _onChange, ...control }) => (
          <Select {...control} options={options} onValueChange={(next) => onType(next as Pagination["type"])} />
        )}
      </FormField>
      {["page", "offset", "cursor"].includes(type) && (
        <TextField name="pagination.param" dir="ltr" label={t("param")} />
      )}
      {type === "page" && (
        <FormField<number> name="pagination.start" label={t("start")}>
          {({ onChange, ...control }) => (
            <Select
              {...control}
              options={["1", "0"].map((value) => ({ value, label: value }))}
              onValueChange={(next) => onChange(Number(next))}
            />
          )}
        </FormField>
      )}
      {type === "cursor" && (
        <TextField
          name="pagination.path"
          dir="ltr"
          list={list}
          label={t("cursor_path")}
          hint={t("cursor_hint")}
          optional
        />
      )}
      {type === "next_url" && <TextField name="pagination.path" dir="ltr" list={list} label={t("next_path")} />}
      {type !== "none" && (
        <TextField
          name="pagination.total_path"
          dir="ltr"
          list={list}
          label={t("total_path")}
          hint={t("total_hint")}
          optional
        />
      )}
      <datalist id={list}>
        {envelope.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
    </>
  );
}
