"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import { useLocalise } from "@/components/fields/use-formatting";
import type { ControlProps } from "@/components/ui/field";
import { type Option, Select } from "@/components/ui/select";
import type { LocalisedText } from "@/lib/core/localised";
import { MAX_PER_PAGE, type Page } from "@/lib/core/paging";
import type { ReferenceField } from "@/lib/modules/blocks/schema";
import { type Collection, findField, isPrivate } from "@/lib/modules/collections/schema";

interface ReferenceSelectProps extends ControlProps {
  field: ReferenceField;
  /** The block's own collection, for a reference to one of its fields. */
  collection: string;
  value: string;
  onChange(value: string): void;
}

export function ReferenceSelect({ field, collection, value, onChange, ...control }: ReferenceSelectProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const localise = useLocalise();
  const query = { per_page: MAX_PER_PAGE };
  const isCalendar = field.to === "calendar";
  const calendars =
    useApi<Page<{ id: string; name: LocalisedText }>>(isCalendar ? "/calendars" : null, { query }).data?.data ?? [];
  const collections = useApi<Page<Collection>>(isCalendar ? null : "/collections", { query }).data?.data ?? [];
  const fields = collections.find(({ key }) => key === collection)?.fields ?? [];

  const options: Record<ReferenceField["to"], Option[]> = {
    calendar: calendars.map(({ id, name }) => ({ value: id, label: localise(name) })),
    collection: collections
      .filter((each) => each.fields.some(({ type }) => type === "blocks"))
      .map(({ key, name }) => ({ value: key, label: localise(name) })),
    field: fields
      .filter((each) => !isPrivate(each) && (field.types?.includes(each.type) ?? true))
      .map(({ id, label }) => ({ value: id, label: localise(label) })),
  };
  return (
    <Select
      {...control}
      options={options[field.to]}
      placeholder={t(field.required ? "choose" : "no_field")}
      // A program may have named the field by its key.
      value={field.to === "field" ? (findField({ fields }, value)?.id ?? "") : value}
      onValueChange={onChange}
    />
  );
}
