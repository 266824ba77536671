import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { SelectField, SwitchField, TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { Card, CardBody, CardFooter, CardHeader } from "@/components/ui/card";
import { SortableList } from "@/components/ui/sortable-list";
import { codeName } from "@/lib/core/code-name";
import { type Blueprint, ID_TYPES, isText, modelNameFor, textColumns } from "@/lib/modules/architect/schema";
import { ColumnFields } from "./column-fields";
import { type Draft, type DraftColumn, newColumn } from "./draft";

interface TableStepProps {
  /** The resources that exist. */
  generated: Blueprint[];
  fixedTable?: boolean;
}

export function TableStep({ generated, fixedTable }: TableStepProps): ReactNode {
  const t = useTranslations("architect.wizard");
  const form = useFormContext<Draft>();
  const [table, model, columns] = useWatch({ control: form.control, name: ["table", "model", "columns"] });
  const texts = columns.filter(({ type, name }) => name && isText(type));
  const targets = new Map(generated.map((other) => [other.table, textColumns(other).map(({ name }) => name)]));
  if (table)
    targets.set(
      table,
      texts.map(({ name }) => name),
    );

  function setColumns(next: DraftColumn[]): void {
    form.clearErrors("columns");
    form.setValue("columns", next, { shouldDirty: true });
  }
  const nameOf = ({ name }: DraftColumn): string => name || t("unnamed");

  return (
    <>
      <Card>
        <CardBody className="grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-3">
          <TextField
            name="table"
            label={t("table")}
            hint={t("table_hint")}
            readOnly={fixedTable}
            dir="ltr"
            className="[&_input]:font-mono"
            autoCapitalize="none"
            spellCheck={false}
          />
          <TextField name="label" label={t("label")} placeholder={codeName(table).label} />
          <TextField
            name="singular_label"
            label={t("singular_label")}
            placeholder={codeName(model || modelNameFor(table)).label}
          />
          <SelectField
            name="id_type"
            label={t("id_type")}
            options={ID_TYPES.map((value) => ({ value, label: t(`id_types.${value}`) }))}
          />
          <SelectField
            name="title_column"
            label={t("title_column")}
            placeholder={t("automatic")}
            options={texts.map(({ name, loaded }) => ({ value: loaded?.name ?? name, label: name }))}
          />
          <SwitchField name="soft_deletes" label={t("soft_deletes")} className="col-span-full" />
        </CardBody>
      </Card>
      <Card>
        <CardHeader title={t("columns")} />
        <SortableList className="divide-y" items={columns} idOf={({ key }) => key} nameOf={nameOf} onMove={setColumns}>
          {(column, handle, index) => (
            <div role="group" aria-label={nameOf(column)} className="flex items-start gap-2 px-2 py-4">
              <div className="mt-7">{handle}</div>
              {/* Its fields are bound by position, so they start afresh when it moves. */}
              <ColumnFields key={index} column={column} at={`columns.${index}`} targets={targets} />
              <IconButton
                className="mt-6.5"
                label={t("remove_column", { name: nameOf(column) })}
                onClick={() => setColumns(columns.filter((other) => other !== column))}
              >
                <X />
              </IconButton>
            </div>
          )}
        </SortableList>
        <CardFooter className="justify-start">
          <Button icon={<Plus />} onClick={() => setColumns([...columns, newColumn()])}>
            {t("add_column")}
          </Button>
        </CardFooter>
      </Card>
    </>
  );
}
