"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Temporal } from "temporal-polyfill";
import { api } from "@/components/admin/api";
import { FormField, SelectField } from "@/components/admin/form";
import type { NamedFieldProps } from "@/components/admin/form/form-field";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { ImageField } from "@/components/files/image-field";
import { Combobox } from "@/components/ui/combobox";
import { Input, Textarea } from "@/components/ui/input";
import type { Option } from "@/components/ui/select";
import type { Choices } from "@/lib/core/columns";
import type { Page } from "@/lib/core/paging";

// Form fields for the columns of a generated module that the admin kit has none for.

export function ChoiceField({ choices, ...field }: NamedFieldProps & { choices: Choices }): ReactNode {
  const t = useTranslations();
  const options = Object.entries(choices).map(([value, label]) => ({ value, label: t(label) }));
  return <SelectField {...field} options={options} placeholder={t("architect.fields.choose")} empty={null} />;
}

/** Holds an instant, and shows it on the workspace's clock. */
export function InstantField(field: NamedFieldProps): ReactNode {
  const { time_zone } = useWorkspace().workspace;
  const toClock = (instant: string): string =>
    Temporal.Instant.from(instant).toZonedDateTimeISO(time_zone).toPlainDateTime().toString({ smallestUnit: "minute" });
  const toInstant = (clock: string): string =>
    Temporal.PlainDateTime.from(clock).toZonedDateTime(time_zone).toInstant().toString();
  return (
    <FormField<string | null | undefined> {...field}>
      {({ value, onChange, ...control }) => (
        <Input
          type="datetime-local"
          max="9999-12-31T23:59"
          value={value ? toClock(value) : ""}
          onChange={({ target }) => onChange(target.value ? toInstant(target.value) : null)}
          {...control}
        />
      )}
    </FormField>
  );
}

/** Text that is not JSON becomes NaN, which no JSON holds and `jsonInputSchema` refuses. */
function readJson(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : null;
  } catch {
    return NaN;
  }
}

export function JsonField(field: NamedFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <FormField<unknown> {...field}>
      {({ value, onChange, ...control }) => (
        <Textarea
          dir="ltr"
          spellCheck={false}
          className="font-mono"
          value={typed ?? (value == null ? "" : JSON.stringify(value, null, 2))}
          onChange={({ target }) => (setTyped(target.value), onChange(readJson(target.value)))}
          {...control}
        />
      )}
    </FormField>
  );
}

export function PictureField(field: NamedFieldProps): ReactNode {
  return (
    <FormField<string | null> {...field}>{({ onBlur: _blur, ...control }) => <ImageField {...control} />}</FormField>
  );
}

interface RelationFieldProps extends NamedFieldProps {
  /** The REST path that lists the related rows. */
  source: string;
  titleColumn: string;
  /** The title column, unless given. */
  sort?: string;
  /** The name of the row that is chosen at first. */
  current?: string;
}

export function RelationField({
  source,
  titleColumn,
  sort = titleColumn,
  current,
  ...field
}: RelationFieldProps): ReactNode {
  const t = useTranslations("architect.fields");
  const { slug } = useWorkspace().workspace;
  const [picked, setPicked] = useState<string>();

  async function load(search: string, signal: AbortSignal): Promise<Option[]> {
    const query = { search, sort, paging: "simple" };
    const result = await api<Page<Record<string, unknown>>>(slug, "GET", source, query, { signal });
    if (!result.ok) throw new Error(result.message);
    return result.data.data.map((row) => ({ value: String(row.id), label: String(row[titleColumn] ?? t("untitled")) }));
  }

  return (
    <FormField<string | number | null | undefined> {...field}>
      {({ value, onChange, ...control }) => (
        <Combobox
          load={load}
          options={value == null ? [] : [{ value: String(value), label: picked ?? current ?? t("untitled") }]}
          value={value?.toString()}
          onValueChange={(id, option) => (setPicked(option?.label), onChange(id || null))}
          placeholder={t("choose")}
          clearable={field.optional}
          {...control}
        />
      )}
    </FormField>
  );
}

export function RecordField({
  collection,
  ...field
}: NamedFieldProps & { collection: string; current?: string }): ReactNode {
  return <RelationField source={collectionPath(collection, "records")} titleColumn="title" sort="" {...field} />;
}
