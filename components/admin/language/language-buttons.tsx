"use client";

import { Languages } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { LANGUAGE_NAMES, LANGUAGES } from "@/lib/core/languages";
import { useLanguage } from "./use-language";

/** Each language by its own name, for someone who cannot read the one on show. */
export function LanguageButtons(): ReactNode {
  const t = useTranslations("admin.language");
  const [current, choose] = useLanguage();
  return (
    <div role="group" aria-label={t("label")} className="flex flex-wrap items-center gap-1">
      <Languages aria-hidden className="me-1 text-muted" />
      {LANGUAGES.map((language) => (
        <Button
          key={language}
          lang={language}
          variant={language === current ? "secondary" : "ghost"}
          aria-pressed={language === current}
          onClick={() => void choose(language)}
        >
          {LANGUAGE_NAMES[language]}
        </Button>
      ))}
    </div>
  );
}
