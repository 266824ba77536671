"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { Segmented } from "@/components/ui/radio-group";
import { Select } from "@/components/ui/select";

interface LocaleSwitcherProps {
  value: string;
  onChange(locale: string): void;
  /** How many texts a language lacks. */
  missing(locale: string): number;
}

/** The one control that changes the language of every translatable field. */
export function LocaleSwitcher({ value, onChange, missing }: LocaleSwitcherProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const { locales } = useWorkspace().workspace;
  const nameOf = useLanguageName();
  if (locales.length < 2) return null;
  const options = locales.map((locale) => {
    const [language, count] = [nameOf(locale), missing(locale)];
    return { value: locale, label: count ? t("missing_count", { language, count }) : language };
  });
  if (locales.length > 3)
    return <Select aria-label={t("language")} options={options} value={value} onValueChange={onChange} />;
  return <Segmented label={t("language")} options={options} value={value} onValueChange={onChange} />;
}
