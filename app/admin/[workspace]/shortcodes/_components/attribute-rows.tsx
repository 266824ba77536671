"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { MAX_ATTRIBUTES } from "@/lib/modules/shortcodes/schema";
import type { Values } from "./values";

const COLUMNS = "grid grid-cols-[2fr_3fr_var(--spacing-control)] items-start gap-2";

export function AttributeRows(): ReactNode {
  const t = useTranslations("shortcodes.form");
  const { fields, append, remove } = useFieldArray<Values, "attributes">({ name: "attributes" });
  const add = fields.length < MAX_ATTRIBUTES && (
    <Button size="sm" icon={<Plus />} onClick={() => append({ name: "", default: "" }, { shouldFocus: false })}>
      {t("add_attribute")}
    </Button>
  );
  return (
    <Card>
      <CardHeader title={t("attributes")} description={t("attributes_hint")} actions={add} />
      {fields.length > 0 && (
        <CardBody className="flex flex-col gap-2">
          <div aria-hidden className={`${COLUMNS} font-medium`}>
            <span>{t("attribute")}</span>
            <span>{t("default")}</span>
          </div>
          {fields.map(({ id, name }, index) => (
            <div key={id} className={COLUMNS}>
              <TextField
                name={`attributes.${index}.name`}
                label={t("attribute_number", { number: index + 1 })}
                hideLabel
                dir="ltr"
                autoCapitalize="none"
                autoFocus={!name}
              />
              <TextField
                name={`attributes.${index}.default`}
                label={t("default_number", { number: index + 1 })}
                hideLabel
              />
              <IconButton label={t("remove_attribute", { number: index + 1 })} onClick={() => remove(index)}>
                <X />
              </IconButton>
            </div>
          ))}
        </CardBody>
      )}
    </Card>
  );
}
