import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CheckboxField, RadioField, TextField } from "@/components/admin/form";
import { Card, CardBody } from "@/components/ui/card";
import { modelNameFor } from "@/lib/modules/architect/schema";
import type { Draft } from "./draft";

export function CodeStep({ exists }: { exists: boolean }): ReactNode {
  const t = useTranslations("architect.wizard");
  const table = useWatch<Draft, "table">({ name: "table" });
  const modes = (["merge", "create", "replace"] as const).map((value) => ({
    value,
    label: t(`modes.${value}`),
    hint: t(`modes.${value}_hint`),
  }));
  return (
    <Card>
      <CardBody className="grid gap-5">
        <TextField
          name="model"
          label={t("model")}
          hint={t("model_hint")}
          placeholder={modelNameFor(table)}
          dir="ltr"
          className="max-w-sm [&_input]:font-mono"
          spellCheck={false}
        />
        <fieldset className="grid gap-2">
          <legend className="mb-2 font-medium">{t("extras")}</legend>
          {(["factory", "seeder", "tests"] as const).map((name) => (
            <CheckboxField key={name} name={name} label={t(name)} hint={t(`${name}_hint`)} />
          ))}
        </fieldset>
        {exists && <RadioField name="mode" label={t("mode")} variant="cards" options={modes} />}
      </CardBody>
    </Card>
  );
}
