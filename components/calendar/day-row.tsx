"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { covers, layOutRow, onDay, wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { type Shown, useCalendar } from "./calendar-context";
import { EventChip } from "./event-button";

interface DayRowProps {
  /** Seven. */
  days: string[];
  events: Shown[];
  /** Above each day's events. */
  heading?(day: string): ReactNode;
  isOutside?(day: string): boolean;
  /** Keeps room for every chip, so that a month's weeks are all as tall. */
  fixedHeight?: boolean;
  className?: string;
}

/** A week of a month, or the all-day row of a week: banners across the days, chips within them, and "+N more". */
export function DayRow({ days, events, heading, isOutside, fixedHeight, className }: DayRowProps): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { display, gestures, openDay } = useCalendar();
  const all = layOutRow(events, days[0] ?? "");
  const limit = display.chips_per_day;
  // What is being moved stays in sight, on top if there is no room.
  const segments = all.filter(({ lane, item }) => lane < limit || item.id === gestures?.moving);
  const lanes = fixedHeight ? limit : Math.min(limit, Math.max(1, ...segments.map(({ lane }) => lane + 1)));
  const marked = gestures?.marked?.all_day ? gestures.marked : null;
  const lastRow = fixedHeight ? "1.5rem" : "minmax(0.125rem, auto)";

  return (
    <div
      className={cn("grid grid-cols-7", gestures && "select-none", className)}
      style={{ gridTemplateRows: `${heading ? "2rem" : "0.125rem"} repeat(${lanes}, 1.5625rem) ${lastRow}` }}
      onPointerDown={gestures?.onPointerDown}
      onClick={gestures?.onClick}
    >
      {days.map((day, index) => (
        <div
          key={day}
          data-day={day}
          className={cn(
            "row-span-full min-w-0 border-s first:border-s-0",
            marked && wallOf(day) >= marked.start && wallOf(day) < marked.end
              ? "cal-chosen"
              : isOutside?.(day) && "cal-outside",
          )}
          style={{ gridColumn: index + 1 }}
        />
      ))}
      {days.map((day, index) => {
        const hidden = all.filter((each) => each.lane >= limit && covers(each, index)).length;
        const starting = segments.filter(({ column }) => column === index).sort((a, b) => a.lane - b.lane);
        // A day's heading, then its events, so that the keyboard and screen readers go day by day.
        return [
          heading && (
            <div key={`heading ${day}`} className="row-start-1 p-1" style={{ gridColumn: index + 1 }}>
              {heading(day)}
            </div>
          ),
          ...starting.map((segment) => (
            <EventChip
              key={segment.item.id}
              shown={segment}
              grip={segment.isBanner && !segment.continues && "inline"}
              data-continued={segment.continued || undefined}
              data-continues={segment.continues || undefined}
              className={cn(!segment.continued && "ms-1", !segment.continues && "me-1")}
              style={{
                gridColumn: `${index + 1} / span ${segment.columns}`,
                gridRow: Math.min(segment.lane, limit - 1) + 2,
              }}
            />
          )),
          hidden > 0 && (
            <button
              key={`more ${day}`}
              type="button"
              aria-haspopup="dialog"
              aria-label={t("more_label", { count: hidden, day: wallFormat(locale, "day").format(wallOf(day)) })}
              className="cal-event cal-muted mx-1 h-6 truncate px-1.5 text-xs font-medium"
              style={{ gridColumn: index + 1, gridRow: lanes + 2 }}
              onPointerDown={(event) => event.stopPropagation()}
              onClick={(event) => {
                event.stopPropagation();
                openDay(
                  day,
                  onDay(
                    all.filter((each) => covers(each, index)),
                    day,
                  ),
                  event.currentTarget,
                );
              }}
            >
              {t("more", { count: hidden })}
            </button>
          ),
        ];
      })}
    </div>
  );
}
