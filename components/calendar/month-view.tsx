"use client";

import { useLocale, useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { cn } from "@/components/ui/cn";
import { directionOf } from "@/lib/core/localised";
import { addDays, onDay, wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { type Shown, useCalendar } from "./calendar-context";
import { DayRow } from "./day-row";

export function MonthView({ days, month, events }: { days: string[]; month: string; events: Shown[] }): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { today, openDay } = useCalendar();
  const [focused, setFocused] = useState(today);
  // One stop for the Tab key, and the arrows go from day to day.
  const stop = days.includes(focused) ? focused : `${month}-01`;
  const isOutside = (day: string): boolean => !day.startsWith(month);

  function onKeyDown(event: KeyboardEvent<HTMLElement>, day: string): void {
    const across = directionOf(locale) === "rtl" ? -1 : 1;
    const column = days.indexOf(day) % 7;
    const step = { ArrowRight: across, ArrowLeft: -across, ArrowDown: 7, ArrowUp: -7, Home: -column, End: 6 - column }[
      event.key
    ];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    event.currentTarget
      .closest("[data-month]")
      ?.querySelector<HTMLElement>(`[data-number="${addDays(day, step)}"]`)
      ?.focus();
  }

  function heading(day: string): ReactNode {
    const own = onDay(events, day);
    return (
      <button
        type="button"
        data-number={day}
        tabIndex={day === stop ? 0 : -1}
        aria-haspopup="dialog"
        aria-current={day === today ? "date" : undefined}
        aria-label={t("day_label", { day: wallFormat(locale, "day").format(wallOf(day)), count: own.length })}
        className={cn("cal-number text-xs hover:underline", isOutside(day) ? "cal-muted" : "font-medium")}
        onFocus={() => setFocused(day)}
        onKeyDown={(event) => onKeyDown(event, day)}
        onPointerDown={(event) => event.stopPropagation()}
        onClick={(event) => {
          event.stopPropagation();
          openDay(day, own, event.currentTarget);
        }}
      >
        {wallFormat(locale, "number").format(wallOf(day))}
      </button>
    );
  }

  return (
    <div data-month className="cal-frame overflow-hidden">
      <div aria-hidden className="cal-muted grid grid-cols-7 text-xs font-medium">
        {days.slice(0, 7).map((day) => (
          <div key={day} className="truncate px-2.5 py-2">
            {wallFormat(locale, "weekday").format(wallOf(day))}
          </div>
        ))}
      </div>
      {Array.from({ length: days.length / 7 }, (_, week) => (
        <DayRow
          key={week}
          days={days.slice(7 * week, 7 * week + 7)}
          fixedHeight
          className="border-t"
          {...{ events, heading, isOutside }}
        />
      ))}
    </div>
  );
}
