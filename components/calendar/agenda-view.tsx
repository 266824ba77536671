"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DAY, onDay, wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { type Shown, useCalendar } from "./calendar-context";
import { EventButton } from "./event-button";

/** A day can hold thousands, which would take the page seconds to draw. */
const AT_A_TIME = 50;

/** One day's events, a row each. */
export function DayList({ day, events }: { day: string; events: Shown[] }): ReactNode {
  const t = useTranslations("calendar.view");
  const time = wallFormat(useLocale(), "time");
  const [count, setCount] = useState(AT_A_TIME);
  const from = wallOf(day);

  function timeOf({ start, end, item }: Shown): string {
    if (!item.all_day && start >= from) return time.format(start);
    return item.all_day || end >= from + DAY ? t("all_day") : t("until", { time: time.format(end) });
  }

  return (
    <ul className="min-w-0">
      {events.slice(0, count).map((shown) => (
        <li key={shown.item.id}>
          <EventButton
            fixed
            shown={shown}
            className="flex min-h-control w-full items-baseline gap-2 px-2 py-1.5 touch:py-3"
          >
            <span className="cal-muted w-17 shrink-0 text-xs tabular-nums">{timeOf(shown)}</span>
            <span className="cal-dot" />
            <span className="min-w-0 wrap-anywhere">
              <bdi className="font-medium">{shown.item.title}</bdi>
              {shown.item.location && <bdi className="cal-muted block text-xs">{shown.item.location}</bdi>}
            </span>
          </EventButton>
        </li>
      ))}
      {events.length > count && (
        <li>
          <button type="button" data-style="ghost" className="cal-button" onClick={() => setCount(count + AT_A_TIME)}>
            {t("show_all", { count: Math.min(AT_A_TIME, events.length - count) })}
          </button>
        </li>
      )}
    </ul>
  );
}

export function AgendaView({ days, events, loaded }: { days: string[]; events: Shown[]; loaded: boolean }): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { today } = useCalendar();
  const filled = days.map((day) => ({ day, own: onDay(events, day) })).filter(({ own }) => own.length);
  return (
    <div className="cal-frame divide-y">
      {!filled.length && <p className="cal-muted min-h-28 content-center px-4 text-center">{loaded && t("nothing")}</p>}
      {filled.map(({ day, own }) => (
        <div
          key={day}
          role="group"
          aria-label={wallFormat(locale, "day").format(wallOf(day))}
          className="grid grid-cols-[3rem_minmax(0,1fr)] gap-1 p-1.5"
        >
          <div className="flex flex-col items-center pt-1">
            <span className="cal-number font-semibold" aria-current={day === today ? "date" : undefined}>
              {wallFormat(locale, "number").format(wallOf(day))}
            </span>
            <span className="cal-muted text-xs">{wallFormat(locale, "weekday").format(wallOf(day))}</span>
          </div>
          <DayList day={day} events={own} />
        </div>
      ))}
    </div>
  );
}
