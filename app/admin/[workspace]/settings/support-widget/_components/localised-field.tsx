"use client";

import type { ReactNode } from "react";
import { FormField } from "@/components/admin/form";
import type { NamedFieldProps } from "@/components/admin/form/form-field";
import { LocalisedInput } from "@/components/fields/localised-input";
import type { LocalisedText } from "@/lib/core/localised";

export function LocalisedField(props: NamedFieldProps): ReactNode {
  return <FormField<LocalisedText> {...props}>{(control) => <LocalisedInput {...control} />}</FormField>;
}
