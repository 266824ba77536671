"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { RadioGroup, Segmented } from "@/components/ui/radio-group";
import type { Option } from "@/components/ui/select";
import { Switch } from "@/components/ui/switch";
import { FormField, type NamedFieldProps } from "./form-field";

type ChoiceFieldProps = NamedFieldProps & { disabled?: boolean };

function FlagField({
  as: Control,
  label,
  hint,
  disabled,
  ...field
}: ChoiceFieldProps & { as: typeof Checkbox | typeof Switch }): ReactNode {
  return (
    <FormField<boolean | undefined> {...field}>
      {({ value, onChange, ...control }) => (
        <Control checked={Boolean(value)} onCheckedChange={onChange} {...{ label, hint, disabled }} {...control} />
      )}
    </FormField>
  );
}

export function CheckboxField(props: ChoiceFieldProps): ReactNode {
  return <FlagField as={Checkbox} {...props} />;
}

export function SwitchField(props: ChoiceFieldProps): ReactNode {
  return <FlagField as={Switch} {...props} />;
}

type OptionsFieldProps = ChoiceFieldProps & { options: readonly Option[] };

export function RadioField({
  options,
  variant,
  disabled,
  ...field
}: OptionsFieldProps & { variant?: "list" | "cards" | "segmented" }): ReactNode {
  return (
    <FormField {...field}>
      {({ onChange, ...control }) => {
        const group = { options, disabled, onValueChange: onChange, ...control };
        return variant === "segmented" ? <Segmented {...group} /> : <RadioGroup variant={variant} {...group} />;
      }}
    </FormField>
  );
}

export function CheckboxGroupField({ options, disabled, ...field }: OptionsFieldProps): ReactNode {
  return (
    <FormField<string[] | undefined> {...field}>
      {({ value: chosen = [], onChange, ...control }) => (
        <div role="group" tabIndex={-1} className="grid gap-2 outline-none" {...control}>
          {options.map((option) => (
            <Checkbox
              key={option.value}
              label={option.label}
              hint={option.hint}
              disabled={disabled || option.disabled}
              checked={chosen.includes(option.value)}
              onCheckedChange={(on) =>
                onChange(on ? [...chosen, option.value] : chosen.filter((value) => value !== option.value))
              }
            />
          ))}
        </div>
      )}
    </FormField>
  );
}
