"use client";

import type { ComponentProps, ReactNode } from "react";
import { Input, type InputProps, Textarea } from "@/components/ui/input";
import { type ControlField, emptyOf, FormField, splitProps } from "./form-field";

type Text = string | null | undefined;

export function TextField(props: ControlField<InputProps>): ReactNode {
  const [field, { empty: _empty, ...input }] = splitProps(props);
  return (
    <FormField<Text> {...field}>
      {({ value, onChange, ...control }) => (
        <Input
          name={field.name}
          autoComplete="off"
          value={value ?? ""}
          onChange={(event) => onChange(event.target.value || emptyOf(props, ""))}
          {...control}
          {...input}
        />
      )}
    </FormField>
  );
}

export function TextareaField(props: ControlField<ComponentProps<"textarea">>): ReactNode {
  const [field, { empty: _empty, ...textarea }] = splitProps(props);
  return (
    <FormField<Text> {...field}>
      {({ value, onChange, ...control }) => (
        <Textarea
          name={field.name}
          value={value ?? ""}
          onChange={(event) => onChange(event.target.value || emptyOf(props, ""))}
          {...control}
          {...textarea}
        />
      )}
    </FormField>
  );
}

export function NumberField(props: ControlField<InputProps>): ReactNode {
  const [field, { empty: _empty, ...input }] = splitProps(props);
  return (
    <FormField<number | Text> {...field}>
      {({ value, onChange, ...control }) => (
        <Input
          type="number"
          name={field.name}
          value={value ?? ""}
          onChange={({ target }) => onChange(target.value ? target.valueAsNumber : emptyOf(props, null))}
          // Scrolling past a focused number would change it unnoticed.
          onWheel={(event) => event.currentTarget.blur()}
          {...control}
          {...input}
        />
      )}
    </FormField>
  );
}
