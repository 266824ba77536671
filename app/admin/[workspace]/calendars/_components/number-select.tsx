"use client";

import type { ReactNode } from "react";
import { FormField } from "@/components/admin/form";
import { Select } from "@/components/ui/select";

interface NumberSelectProps {
  name: string;
  label: string;
  values: readonly number[];
  words(value: number): string;
}

/** A form's choice among numbers. */
export function NumberSelect({ values, words, ...field }: NumberSelectProps): ReactNode {
  const options = values.map((value) => ({ value: String(value), label: words(value) }));
  return (
    <FormField<number> {...field}>
      {({ value, onChange, ...control }) => (
        <Select options={options} value={String(value)} onValueChange={(next) => onChange(Number(next))} {...control} />
      )}
    </FormField>
  );
}
