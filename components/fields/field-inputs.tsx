"use client";

import type { ReactNode } from "react";
import { FormField } from "@/components/admin/form";
import { cn } from "@/components/ui/cn";
import type { FieldProps } from "@/components/ui/field";
import type { Field, FieldType, ShownValues } from "@/lib/modules/collections/schema";
import { formKey } from "./form-values";
import { INPUTS } from "./inputs";
import { own } from "./own";
import { PrivateInput } from "./private-input";
import type { ValueOwner } from "./reveal";
import { useLocalise } from "./use-formatting";

const WIDE: FieldType[] = ["long_text", "json", "image", "blocks"];

/** Two columns where there is room. */
export function FieldColumns({ fields, children }: { fields: Field[]; children(field: Field): ReactNode }): ReactNode {
  return (
    <div className="@container">
      <div className="grid gap-4 @lg:grid-cols-2">
        {fields.map((field, index) => (
          <div
            key={field.id}
            className={cn(
              "min-w-0",
              (WIDE.includes(field.type) || (!index && fields[1]?.type === "image")) && "col-span-full",
            )}
          >
            {children(field)}
          </div>
        ))}
      </div>
    </div>
  );
}

export interface FieldInputsProps {
  /** The form's property that holds the values, which starts as `formValues(fields, shown)`. */
  name: string;
  fields: Field[];
  /** Absent for something new. */
  shown?: ShownValues;
  owner?: ValueOwner;
}

/** An input for each field, inside a `Form`. */
export function FieldInputs({ name, fields, shown, owner }: FieldInputsProps): ReactNode {
  const localise = useLocalise();
  return (
    <FieldColumns fields={fields}>
      {(field) => (
        <FormField name={`${name}.${formKey(field)}`} {...fieldFrame(field, localise)}>
          {({ value, onChange, ...control }) => {
            const input = {
              field,
              value,
              onChange,
              control: { ...control, "aria-required": field.required || undefined },
            };
            const concealment = own(shown?.concealed, field.key);
            const Renderer = INPUTS[field.type];
            if (!concealment) return <Renderer {...input} label={own(shown?.labels, field.key)} />;
            return (
              <PrivateInput
                {...input}
                concealment={concealment}
                owner={owner}
                standIn={String(own(shown?.values, field.key) ?? "")}
              />
            );
          }}
        </FormField>
      )}
    </FieldColumns>
  );
}

/** A field's label, hint and mark of being optional. An auto-number is neither asked for nor left out. */
export function fieldFrame(field: Field, localise: ReturnType<typeof useLocalise>): Omit<FieldProps, "children"> {
  const optional = !field.required && field.type !== "auto_number";
  return { label: localise(field.label), hint: localise(field.help), optional };
}
