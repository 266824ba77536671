"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { SelectField, TextField } from "@/components/admin/form";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { titleField } from "@/lib/modules/collections/schema";
import { isLookupField, RECORD_ID } from "@/lib/modules/shortcodes/schema";
import { useCollections } from "./use-collections";
import { useDraft, type Values } from "./values";

export function SourceFields(): ReactNode {
  const t = useTranslations("shortcodes.form");
  const { setValue } = useFormContext<Values>();
  const { source } = useDraft();
  const { collections, nameOf } = useCollections();
  if (!collections.length && !source) return null;

  function choose(key: string): void {
    const chosen = collections.find((each) => each.key === key);
    const field = chosen && (chosen.fields.find((each) => each.unique && isLookupField(each)) ?? titleField(chosen));
    const next = { collection: key, field: field?.key ?? RECORD_ID, attribute: source?.attribute ?? "id" };
    setValue("source", key ? next : null, { shouldDirty: true });
  }

  const collection = collections.find(({ key }) => key === source?.collection);
  const options = collections.map(({ key, name }) => ({ value: key, label: nameOf(name) }));
  if (source && !collection) options.push({ value: source.collection, label: source.collection });
  const fields = (collection?.fields ?? [])
    .filter(isLookupField)
    .map(({ key, label }) => ({ value: key, label: nameOf(label) }));
  if (!fields.some(({ value }) => value === RECORD_ID)) fields.push({ value: RECORD_ID, label: t("record_id") });
  const usable = fields.some(({ value }) => value === source?.field);

  return (
    <Card>
      <CardHeader title={t("source")} description={t("source_hint")} />
      <CardBody className="grid gap-4 sm:grid-cols-2">
        <Field label={t("collection")} hint={source && t("source_public")} className="col-span-full">
          {(control) => (
            <Select
              {...control}
              placeholder={t("no_collection")}
              options={options}
              value={source?.collection ?? ""}
              onValueChange={choose}
            />
          )}
        </Field>
        {source && (
          <>
            <SelectField
              name="source.field"
              label={t("field")}
              options={usable ? fields : [{ value: source.field, label: "" }, ...fields]}
            />
            <TextField name="source.attribute" label={t("source_attribute")} dir="ltr" autoCapitalize="none" />
          </>
        )}
      </CardBody>
    </Card>
  );
}
