"use client";

import { Plus, Trash2 } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { SelectField, TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { SortableList } from "@/components/ui/sortable-list";
import { localise } from "@/lib/core/localised";
import { ACTION_SECTIONS, MAX_ACTIONS, type WidgetOptions } from "@/lib/modules/support/schema";
import { LocalisedField } from "./localised-field";
import { BLANK_TRIGGERS, TriggerFields } from "./trigger-fields";

export function ActionFields({ globals }: { globals: string[] }): ReactNode {
  const t = useTranslations("support");
  const locale = useLocale();
  const { fields, append, remove, replace } = useFieldArray<WidgetOptions, "actions", "row">({
    name: "actions",
    keyName: "row",
  });
  const actions = useWatch<WidgetOptions, "actions">({ name: "actions" }) ?? [];
  const rows = fields.map(({ row }, index) => ({ row, index }));
  const nameOf = ({ index }: (typeof rows)[number]): string =>
    localise(actions[index]?.label, locale) || t("actions.numbered", { number: index + 1 });

  function add(): void {
    let number = actions.length + 1;
    while (actions.some(({ id }) => id === `action-${number}`)) number++;
    const blank = { label: "", description: "", icon: "", section: "bottom", trigger: BLANK_TRIGGERS.url } as const;
    append({ id: `action-${number}`, ...blank });
  }

  return (
    <>
      <p className="text-muted">{t("actions.description")}</p>
      {rows.length > 0 && (
        <SortableList
          className="flex flex-col gap-3"
          items={rows}
          idOf={({ row }) => row}
          nameOf={nameOf}
          onMove={(moved) => replace(moved.flatMap(({ index }) => actions[index] ?? []))}
        >
          {(item, handle, index) => (
            <div role="group" aria-label={nameOf(item)} className="rounded-lg border bg-surface">
              <div className="flex items-center gap-1 border-b px-2 py-1">
                {handle}
                <span className="me-auto truncate font-medium">
                  <bdi>{nameOf(item)}</bdi>
                </span>
                <IconButton label={t("actions.remove", { name: nameOf(item) })} onClick={() => remove(index)}>
                  <Trash2 />
                </IconButton>
              </div>
              <div className="grid items-start gap-3 p-3 sm:grid-cols-2">
                <LocalisedField name={`actions.${index}.label`} label={t("actions.label")} />
                <LocalisedField name={`actions.${index}.description`} label={t("actions.second_line")} optional />
                <TriggerFields index={index} globals={globals} />
                <SelectField
                  name={`actions.${index}.section`}
                  label={t("actions.section")}
                  options={ACTION_SECTIONS.map((value) => ({ value, label: t(`actions.sections.${value}`) }))}
                />
                <TextField name={`actions.${index}.id`} label={t("actions.id")} dir="ltr" hint={t("actions.id_hint")} />
                <TextField
                  name={`actions.${index}.icon`}
                  label={t("actions.icon")}
                  dir="ltr"
                  hint={t("actions.icon_hint")}
                  optional
                />
              </div>
            </div>
          )}
        </SortableList>
      )}
      <Button
        icon={<Plus />}
        className="self-start"
        disabledReason={rows.length >= MAX_ACTIONS ? t("at_most", { max: MAX_ACTIONS }) : undefined}
        onClick={add}
      >
        {t("actions.add")}
      </Button>
    </>
  );
}
