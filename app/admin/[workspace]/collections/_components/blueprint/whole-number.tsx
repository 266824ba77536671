import type { ReactNode } from "react";
import { Field, type FieldProps } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

interface WholeNumberProps extends Omit<FieldProps, "children"> {
  value: number | undefined;
  onChange(value: number | undefined): void;
}

export function WholeNumber({ value, onChange, ...field }: WholeNumberProps): ReactNode {
  function change(text: string): void {
    const digits = text.replace(/\D/g, "").slice(0, 6);
    onChange(digits ? Number(digits) : undefined);
  }
  return (
    <Field {...field}>
      {(control) => (
        <Input {...control} inputMode="numeric" value={value ?? ""} onChange={(event) => change(event.target.value)} />
      )}
    </Field>
  );
}
