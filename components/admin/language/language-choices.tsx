"use client";

import { Languages } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MenuRadioGroup, MenuRadioItem } from "@/components/ui/menu";
import { LANGUAGE_NAMES, LANGUAGES } from "@/lib/core/languages";
import { useLanguage } from "./use-language";

/** The languages, as part of a menu. */
export function LanguageChoices(): ReactNode {
  const t = useTranslations("admin.language");
  const [current, choose] = useLanguage();
  return (
    <MenuRadioGroup aria-label={t("label")} value={current} onValueChange={(language) => void choose(language)}>
      {LANGUAGES.map((language) => (
        <MenuRadioItem key={language} value={language}>
          <Languages aria-hidden />
          <span lang={language}>{LANGUAGE_NAMES[language]}</span>
        </MenuRadioItem>
      ))}
    </MenuRadioGroup>
  );
}
