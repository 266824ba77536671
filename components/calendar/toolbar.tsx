"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Occurrence, type Period, stepPeriod, type View, wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { tint, useCalendar } from "./calendar-context";

interface ToolbarProps {
  view: View;
  /** Those that can be switched to here. */
  views: View[];
  date: string;
  period: Period;
  /** A null date is today. */
  go(place: { view?: View; date?: string | null }): void;
}

export function Toolbar({ view, views, date, period, go }: ToolbarProps): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const title =
    view === "week"
      ? wallFormat(locale, "date").formatRange(wallOf(period.from), wallOf(period.days.at(-1) ?? date))
      : wallFormat(locale, "month").format(wallOf(date));
  return (
    <div className="flex flex-wrap items-center gap-2">
      <h2 aria-live="polite" className="me-auto min-w-0 text-lg font-semibold">
        {title}
      </h2>
      <div className="flex gap-1">
        <button
          type="button"
          aria-label={t("previous")}
          className="cal-button px-0!"
          onClick={() => go({ date: stepPeriod(view, date, -1) })}
        >
          <ChevronLeft aria-hidden className="rtl:rotate-180" />
        </button>
        <button type="button" className="cal-button" onClick={() => go({ date: null })}>
          {t("today")}
        </button>
        <button
          type="button"
          aria-label={t("next")}
          className="cal-button px-0!"
          onClick={() => go({ date: stepPeriod(view, date, 1) })}
        >
          <ChevronRight aria-hidden className="rtl:rotate-180" />
        </button>
      </div>
      {views.length > 1 && (
        <div role="group" aria-label={t("views")} className="flex gap-1 @2xl:ms-2">
          {views.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === view}
              className="cal-button"
              onClick={() => go({ view: each })}
            >
              {t(each)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

const MAX_CATEGORIES = 30;

interface CategoriesProps {
  occurrences: Occurrence[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

/** One for each category in sight. A chosen one stays, so that it can be switched off where it has no events. */
export function Categories({ occurrences, chosen, onChange }: CategoriesProps): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { display } = useCalendar();
  const colors = new Map(occurrences.map(({ category, color }) => [category, color]));
  const names = [...new Set([...chosen, ...colors.keys()])].filter(Boolean).slice(0, MAX_CATEGORIES);
  if (!display.show_categories || !names.length) return null;
  return (
    <div role="group" aria-label={t("categories")} className="flex flex-wrap gap-1.5">
      {names
        .sort((a, b) => a.localeCompare(b, locale))
        .map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={chosen.includes(name)}
            className="cal-button min-h-control-sm! max-w-56 rounded-full! text-xs"
            onClick={() => onChange(chosen.includes(name) ? chosen.filter((each) => each !== name) : [...chosen, name])}
          >
            <span className="cal-dot" style={tint(colors.get(name) ?? null)} />
            <bdi className="truncate">{name}</bdi>
          </button>
        ))}
    </div>
  );
}
