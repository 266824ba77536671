"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { FormField, TextField } from "@/components/admin/form";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Button, IconButton } from "@/components/ui/button";
import { SortableList } from "@/components/ui/sortable-list";
import type { LocalisedText } from "@/lib/core/localised";
import { MAX_MENU_LINKS, type MenuLink } from "@/lib/modules/site/schema";
import { PagePicker } from "./page-picker";

/** A menu's links, each to a page or to an address, in an order. */
export function MenuLinks({ name }: { name: "navigation" | "footer_links" }): ReactNode {
  const t = useTranslations("site.settings");
  const tEditor = useTranslations("blocks.editor");
  const { fields: rows, append, remove, replace } = useFieldArray({ name });
  const links = useWatch({ name }) as MenuLink[];
  const nameOf = (row: (typeof rows)[number]): string =>
    tEditor("item", { name: t("link"), position: rows.indexOf(row) + 1 });

  return (
    <div className="grid grid-cols-1 gap-2">
      {rows.length > 0 && (
        <SortableList
          items={rows}
          idOf={({ id }) => id}
          nameOf={nameOf}
          onMove={(moved) => replace(moved.map((row) => links[rows.indexOf(row)]))}
          className="grid grid-cols-1 gap-2"
        >
          {(row, handle, index) => (
            <div
              role="group"
              aria-label={nameOf(row)}
              className="flex items-start gap-1 rounded-lg border bg-subtle px-1 py-2"
            >
              {handle}
              <div className="grid min-w-0 flex-1 grid-cols-1 gap-3 py-1 sm:grid-cols-2">
                <div className="flex flex-col gap-3">
                  <FormField<string | null> name={`${name}.${index}.page_id`} label={t("link_page")}>
                    {(control) => <PagePicker {...control} placeholder={t("other_address")} />}
                  </FormField>
                  {!links[index]?.page_id && (
                    <TextField name={`${name}.${index}.url`} label={t("link_url")} dir="ltr" inputMode="url" />
                  )}
                </div>
                <FormField<LocalisedText>
                  name={`${name}.${index}.label`}
                  label={t("link_label")}
                  optional={Boolean(links[index]?.page_id)}
                >
                  {(control) => <LocalisedInput {...control} />}
                </FormField>
              </div>
              <IconButton size="sm" label={tEditor("remove_item", { name: nameOf(row) })} onClick={() => remove(index)}>
                <X aria-hidden />
              </IconButton>
            </div>
          )}
        </SortableList>
      )}
      <Button
        size="sm"
        className="w-fit"
        icon={<Plus aria-hidden />}
        disabledReason={rows.length >= MAX_MENU_LINKS && tEditor("list_full", { max: MAX_MENU_LINKS })}
        onClick={() => append({ label: "", page_id: null, url: "" } satisfies MenuLink)}
      >
        {t("add_link")}
      </Button>
    </div>
  );
}
