"use client";

import { Check, Minus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { fold } from "@/components/ui/fold";

interface KeywordChecksProps {
  keyword: string;
  places: Record<"title" | "description" | "address", string>;
}

const wordsOf = (text: string): string =>
  fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** Whether the words that a page should be found by are where a search result shows them. */
export function KeywordChecks({ keyword, places }: KeywordChecksProps): ReactNode {
  const t = useTranslations("seo.keyword");
  const wanted = wordsOf(keyword);
  if (!wanted) return t("hint");
  return (
    <ul className="flex flex-wrap gap-x-3 gap-y-1">
      {Object.entries(places).map(([place, text]) => {
        const found = wordsOf(text).includes(wanted);
        return (
          <li key={place} className="flex items-center gap-1">
            {found ? <Check aria-hidden className="text-success" /> : <Minus aria-hidden />}
            {t(found ? "found" : "missing", { place })}
          </li>
        );
      })}
    </ul>
  );
}
