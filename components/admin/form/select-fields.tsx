"use client";

import type { ReactNode } from "react";
import { Combobox, MultiCombobox, type PickerProps } from "@/components/ui/combobox";
import { Select, type SelectProps } from "@/components/ui/select";
import { type ControlField, emptyOf, FormField, splitProps } from "./form-field";

export function SelectField(props: ControlField<SelectProps>): ReactNode {
  const [field, { empty: _empty, ...select }] = splitProps(props);
  return (
    <FormField<string | null | undefined> {...field}>
      {({ value, onChange, ...control }) => (
        <Select
          name={field.name}
          value={value ?? ""}
          onValueChange={(next) => onChange(next || emptyOf(props, ""))}
          {...control}
          {...select}
        />
      )}
    </FormField>
  );
}

export function ComboboxField(props: ControlField<PickerProps>): ReactNode {
  const [field, { empty: _empty, ...picker }] = splitProps(props);
  return (
    <FormField<string | null | undefined> {...field}>
      {({ onChange, ...control }) => (
        <Combobox onValueChange={(next) => onChange(next || emptyOf(props, ""))} {...control} {...picker} />
      )}
    </FormField>
  );
}

export function MultiComboboxField(props: ControlField<PickerProps>): ReactNode {
  const [field, { empty: _empty, ...picker }] = splitProps(props);
  return (
    <FormField<string[] | null | undefined> {...field}>
      {({ value, onChange, ...control }) => (
        <MultiCombobox value={value ?? []} onValueChange={onChange} {...control} {...picker} />
      )}
    </FormField>
  );
}
