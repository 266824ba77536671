"use client";

import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { MAX_TRANSLATIONS, type WidgetOptions } from "@/lib/modules/support/schema";
import { ChoiceField } from "./choice-field";
import { LocalisedField } from "./localised-field";

export function LanguageFields(): ReactNode {
  const t = useTranslations("support");
  const { fields, append, remove } = useFieldArray<WidgetOptions, "translations">({ name: "translations" });
  return (
    <>
      <ChoiceField name="default_language" hint={t("hints.default_language")} />
      <div>
        <h2 className="font-medium">{t("wording.title")}</h2>
        <p className="text-muted">{t("wording.description")}</p>
      </div>
      {fields.map(({ id }, index) => (
        <div key={id} className="flex items-start gap-2 rounded-lg border p-3">
          <div className="grid min-w-0 flex-1 items-start gap-3 sm:grid-cols-2">
            <TextField name={`translations.${index}.key`} label={t("wording.key")} dir="ltr" autoCapitalize="none" />
            <LocalisedField name={`translations.${index}.text`} label={t("wording.text")} />
          </div>
          <IconButton label={t("wording.remove", { number: index + 1 })} onClick={() => remove(index)}>
            <Trash2 />
          </IconButton>
        </div>
      ))}
      <Button
        icon={<Plus />}
        className="self-start"
        disabledReason={fields.length >= MAX_TRANSLATIONS ? t("at_most", { max: MAX_TRANSLATIONS }) : undefined}
        onClick={() => append({ key: "", text: "" })}
      >
        {t("wording.add")}
      </Button>
    </>
  );
}
