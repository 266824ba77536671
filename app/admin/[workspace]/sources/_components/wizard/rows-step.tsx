import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { z } from "zod";
import { Form, SelectField, SubmitButton, useAppForm } from "@/components/admin/form";
import { useAction } from "@/components/admin/use-action";
import { Alert } from "@/components/ui/alert";
import { Card, CardBody } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { DATE_ORDERS, DECIMAL_MARKS } from "@/lib/modules/imports/schema";
import { type Pagination, type Preview, type Source, sourceSettingsSchema } from "@/lib/modules/sources/schema";
import { PagingFields } from "./paging-fields";
import { StepFooter } from "./step-footer";

const schema = sourceSettingsSchema.pick({ id_path: true, pagination: true, date_order: true, decimal_mark: true });
export type Reading = z.input<typeof schema>;

interface RowsStepProps {
  reading: Reading;
  preview: Preview;
  source?: Source;
  fetchSample(options: Partial<Reading> & { items_path: string }): Promise<Result<Preview>>;
  onOtherList(preview: Preview): void;
  onBack(reading: Reading): void;
  onDone(reading: Reading, preview: Preview): void;
}

export function RowsStep({
  reading,
  preview,
  source,
  fetchSample,
  onOtherList,
  onBack,
  onDone,
}: RowsStepProps): ReactNode {
  const t = useTranslations("sources.wizard");
  const { format, count, lists, items_path, columns, envelope } = preview;
  const otherList = useAction((_slug, path: string) => fetchSample({ items_path: path }), { onSuccess: onOtherList });
  const form = useAppForm({
    schema,
    defaultValues: reading,
    // How dates and numbers are spelled decides which types the next step suggests.
    submit: async ({ date_order, decimal_mark }): Promise<Result<Preview>> =>
      date_order === reading.date_order && decimal_mark === reading.decimal_mark
        ? { ok: true, data: preview }
        : fetchSample({ items_path, date_order, decimal_mark }),
    onSuccess: (latest, values) => onDone(values, latest),
  });
  const [idPath, pagination] = form.watch(["id_path", "pagination"]);
  const ids = [...new Set([...columns.map(({ path }) => path), reading.id_path])].filter(Boolean);
  const empty = !columns.length && !source;

  function page(type: Pagination["type"]): void {
    const known = [reading.pagination, preview.pagination].find((each) => each?.type === type);
    form.setValue("pagination", known ?? ({ type, param: type, start: 1, path: "", total_path: "" } as Pagination), {
      shouldDirty: true,
    });
  }

  return (
    <Form form={form} guard={false}>
      <Alert tone={empty ? "warning" : "success"} title={empty ? t("no_rows") : t("found", { format, count })} />
      <Card>
        <CardBody className="grid gap-4 sm:grid-cols-2 sm:p-5">
          {lists.length > 0 && (
            <Field label={t("items_path")}>
              {(control) => (
                <Select
                  {...control}
                  aria-busy={otherList.pending}
                  value={items_path}
                  options={lists.map((list) => ({
                    value: list.path,
                    label: t("list_option", { ...list, path: list.path || t("whole_reply") }),
                  }))}
                  onValueChange={(path) => void otherList.run(path)}
                />
              )}
            </Field>
          )}
          <SelectField
            name="id_path"
            label={t("id_path")}
            hint={t(source && idPath !== source.id_path ? "id_changed" : "id_hint")}
            placeholder={t("choose")}
            options={ids.map((value) => ({ value, label: value }))}
          />
          <PagingFields type={pagination?.type ?? "none"} envelope={envelope} onType={page} />
          <SelectField
            name="date_order"
            label={t("date_order")}
            className="sm:col-start-1"
            placeholder={t("automatic")}
            empty={null}
            options={DATE_ORDERS.map((value) => ({ value, label: t(`date_orders.${value}`) }))}
          />
          <SelectField
            name="decimal_mark"
            label={t("decimal_mark")}
            placeholder={t("automatic")}
            empty={null}
            options={DECIMAL_MARKS.map((value) => ({ value, label: t(`decimal_marks.${value}`) }))}
          />
        </CardBody>
      </Card>
      <StepFooter onBack={() => onBack(form.getValues())}>
        <SubmitButton disabledReason={empty && t("no_rows")}>{t("continue")}</SubmitButton>
      </StepFooter>
    </Form>
  );
}
