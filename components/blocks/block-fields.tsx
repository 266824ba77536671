"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId, useRef, useState } from "react";
import { ImageField } from "@/components/files/image-field";
import { Button, IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { type ControlProps, Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { SortableList } from "@/components/ui/sortable-list";
import { Switch } from "@/components/ui/switch";
import { newId } from "@/lib/core/ids";
import type { LocalisedText } from "@/lib/core/localised";
import { type BlockField, type BlockFields, checkData, type ListField } from "@/lib/modules/blocks/schema";
import { AddressInput } from "./address-input";
import { errorsBelow, useEditing, useLabel } from "./editing";
import { ImagesInput } from "./images-input";
import { ReferenceSelect } from "./reference-select";
import { TranslatedField } from "./translated-field";
import { VideoInput } from "./video-input";

type Data = Record<string, unknown>;

interface InputProps<F = BlockField> {
  field: F;
  path: string;
  value: unknown;
  onChange(value: unknown): void;
  /** The data that the field is part of. */
  data: Data;
}

function ListInput({ field, path, value, onChange }: InputProps<ListField>): ReactNode {
  const t = useTranslations("blocks.editor");
  const word = useLabel();
  const error = useEditing().errors[path];
  const labelId = useId();
  const [keys, setKeys] = useState<string[]>([]);
  const rows = ((value ?? []) as Data[]).map((item, index) => ({ item, key: keys[index] ?? `first-${index}` }));
  const nameOf = (row: (typeof rows)[number]): string =>
    t("item", { name: word(field.label), position: rows.indexOf(row) + 1 });

  function change(next: typeof rows): void {
    setKeys(next.map(({ key }) => key));
    onChange(next.map(({ item }) => item));
  }

  return (
    <div role="group" aria-labelledby={labelId} className="grid gap-2">
      <span id={labelId} className="font-medium">
        {word(field.label)}
      </span>
      {rows.length > 0 && (
        <SortableList items={rows} idOf={({ key }) => key} nameOf={nameOf} onMove={change} className="grid gap-2">
          {(row, handle, index) => (
            <div
              role="group"
              aria-label={nameOf(row)}
              className="flex items-start gap-1 rounded-lg border bg-subtle py-2 ps-1 pe-1"
            >
              {handle}
              <div className="min-w-0 flex-1 py-1">
                <FieldGrid
                  fields={field.fields}
                  path={`${path}.${index}`}
                  data={row.item}
                  onChange={(item) => change(rows.with(index, { ...row, item }))}
                />
              </div>
              <IconButton
                size="sm"
                label={t("remove_item", { name: nameOf(row) })}
                onClick={() => change(rows.toSpliced(index, 1))}
              >
                <X aria-hidden />
              </IconButton>
            </div>
          )}
        </SortableList>
      )}
      {error && (
        <p role="alert" className="text-xs text-danger">
          {error}
        </p>
      )}
      <Button
        size="sm"
        className="w-fit"
        icon={<Plus aria-hidden />}
        disabledReason={rows.length >= field.max && t("list_full", { max: field.max })}
        onClick={() => change([...rows, { item: checkData(field.fields, {}), key: newId("item") }])}
      >
        {word(field.add)}
      </Button>
    </div>
  );
}

function FieldInput(props: InputProps): ReactNode {
  const { field, path, value, onChange, data } = props;
  const { locale, main, errors } = useEditing();
  const word = useLabel();
  const frame = { label: word(field.label), hint: field.hint && word(field.hint), error: errorsBelow(errors, path)[0] };
  const framed = (draw: (control: ControlProps) => ReactNode): ReactNode => (
    <Field {...frame} optional={!field.required && field.kind !== "choice"}>
      {draw}
    </Field>
  );
  const text = typeof value === "string" ? value : "";
  const translated = { ...frame, locale, main, onChange, value: value as LocalisedText, optional: !field.required };

  switch (field.kind) {
    case "text":
      return <TranslatedField {...translated} input={field.multiline ? "lines" : "line"} />;
    case "prose":
      return <TranslatedField {...translated} input={field.plain ? "lines" : "rich"} shortcodes={field.shortcodes} />;
    case "link":
      return framed((control) => <AddressInput {...control} value={text} onChange={onChange} />);
    case "video":
      return framed((control) => <VideoInput {...control} value={text} onChange={onChange} />);
    case "image":
      return framed((control) => <ImageField {...control} value={text} onChange={(id) => onChange(id ?? "")} />);
    case "images":
      return framed((control) => (
        <ImagesInput {...control} max={field.max} value={(value ?? []) as string[]} onChange={onChange} />
      ));
    case "reference":
      return framed((control) => (
        <ReferenceSelect
          {...control}
          field={field}
          collection={String(data.collection ?? "")}
          value={text}
          onChange={onChange}
        />
      ));
    case "choice": {
      const options = field.options.map((option) => ({ value: option.value, label: word(option.label) }));
      return framed((control) => (
        <Select {...control} options={options} value={text || field.default} onValueChange={onChange} />
      ));
    }
    case "flag":
      return (
        <Switch
          label={frame.label}
          hint={frame.hint}
          checked={Boolean(value ?? field.default)}
          onCheckedChange={onChange}
        />
      );
    case "list":
      return <ListInput {...props} field={field} />;
  }
}

interface FieldGridProps {
  fields: BlockFields;
  /** Of the data, such as `blocks.0.data`. */
  path: string;
  data: Data;
  onChange(data: Data): void;
}

/** An input for each field that is not hidden. Choices sit in pairs. */
export function FieldGrid({ fields, path, data, onChange }: FieldGridProps): ReactNode {
  // An upload ends later than the render that began it, and must not undo what was typed meanwhile.
  const latest = useRef({ data, onChange });
  latest.current = { data, onChange };
  return (
    <div className="grid grid-cols-2 gap-3">
      {Object.entries(fields).map(
        ([key, field]) =>
          !field.hidden && (
            <div key={key} className={cn("min-w-0", field.kind !== "choice" && "col-span-full")}>
              <FieldInput
                field={field}
                path={`${path}.${key}`}
                data={data}
                value={data[key]}
                onChange={(value) => latest.current.onChange({ ...latest.current.data, [key]: value })}
              />
            </div>
          ),
      )}
    </div>
  );
}
