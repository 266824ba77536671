"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { type Option, Select } from "@/components/ui/select";
import { describeIssue } from "@/lib/core/validation";
import { colorSchema } from "@/lib/modules/cards/schema";

/** One property of the design: its value, the rule that it must meet, and how to change it. */
export interface Binding<V> {
  label: string;
  value: V;
  schema: z.ZodType;
  onChange(value: V): void;
}

const SMALL = "gap-1 [&_label]:text-xs [&_label]:font-normal [&_label]:text-muted";
export const WIDE = "col-span-2";

export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-2 gap-2 border-b p-3 last:border-b-0">
      <h2 className={cn(WIDE, "truncate font-medium")}>{title}</h2>
      {children}
    </section>
  );
}

export function Labelled({ wide, ...field }: Parameters<typeof Field>[0] & { wide?: boolean }): ReactNode {
  return <Field className={cn(SMALL, wide && WIDE)} {...field} />;
}

/** Text as it is being typed. Only what the schema accepts reaches the design, and the rest is explained. */
function useTyped<V>({ value, schema, onChange }: Binding<V>, read: (text: string) => unknown) {
  const t = useTranslations();
  const [typed, setTyped] = useState<{ text: string; error?: string }>();
  return {
    error: typed?.error,
    input: {
      value: typed?.text ?? String(value ?? ""),
      onBlur: () => setTyped(undefined),
      onChange({ target }: { target: HTMLInputElement }) {
        const { data, error } = schema.safeParse(target.value ? read(target.value) : null, { reportInput: true });
        const problem = error?.issues[0] && describeIssue(error.issues[0]);
        setTyped({ text: target.value, error: problem && t(problem.key as never, problem.values as never) });
        if (!error) onChange(data as V);
      },
    },
  };
}

interface NumberProps<V> extends Binding<V> {
  unit?: string;
  step?: number;
  placeholder?: string;
  disabled?: boolean;
}

export function NumberControl<V extends number | null>({
  unit,
  step = 0.1,
  placeholder,
  disabled,
  ...binding
}: NumberProps<V>): ReactNode {
  const { error, input } = useTyped(binding, Number);
  return (
    <Labelled label={binding.label} error={error}>
      {(control) => (
        <Input
          {...control}
          {...input}
          type="number"
          step={step}
          placeholder={placeholder}
          disabled={disabled}
          trailing={unit && <span className="text-xs">{unit}</span>}
        />
      )}
    </Labelled>
  );
}

export function ColorControl<V extends string | null>(binding: Binding<V>): ReactNode {
  const t = useTranslations("editor.element");
  const { label, value, onChange } = binding;
  const { error, input } = useTyped(binding, (text) => text.trim().replace(/^#?/, "#"));
  return (
    <Labelled label={label} error={error}>
      {(control) => (
        <div className="flex items-center gap-1">
          <input
            type="color"
            aria-label={t("pick_color", { label })}
            value={value ?? "#ffffff"}
            onChange={({ target }) => onChange(colorSchema.parse(target.value) as V)}
            className={cn("h-control w-7 shrink-0 cursor-pointer", !value && "opacity-30")}
          />
          <Input {...control} {...input} dir="ltr" spellCheck={false} placeholder={t("no_color")} className="px-2" />
        </div>
      )}
    </Labelled>
  );
}

interface ChoiceProps<V> extends Omit<Binding<V>, "schema"> {
  options: Option[];
  /** Offers null, under this name. */
  none?: string;
  wide?: boolean;
}

export function ChoiceControl<V extends string | number | null>({
  label,
  value,
  onChange,
  options,
  none,
  wide,
}: ChoiceProps<V>): ReactNode {
  const choose = (next: string): void => onChange((typeof value === "number" ? Number(next) : next || null) as V);
  return (
    <Labelled label={label} wide={wide}>
      {(control) => (
        <Select {...control} options={options} placeholder={none} value={value ?? ""} onValueChange={choose} />
      )}
    </Labelled>
  );
}

export function FlagControl({ label, value, onChange }: Omit<Binding<boolean>, "schema">): ReactNode {
  return (
    <div className={WIDE}>
      <Checkbox label={label} checked={value} onCheckedChange={(checked) => onChange(checked === true)} />
    </div>
  );
}
