"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/admin/form";
import { CHOICES } from "@/lib/modules/support/schema";

export function ChoiceField({ name, hint }: { name: keyof typeof CHOICES; hint?: string }): ReactNode {
  const t = useTranslations("support");
  const options = CHOICES[name].map((value) => ({ value, label: t(`choices.${value}`) }));
  return <SelectField name={name} label={t(`options.${name}`)} hint={hint} options={options} />;
}
