"use client";

import { ChevronDown, ChevronUp } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import {
  type Block,
  HOUR,
  layOutDay,
  namedZone,
  type Occurrence,
  wallAt,
  wallFormat,
  wallOf,
} from "@/lib/modules/calendar/schema";
import { type Shown, useCalendar } from "./calendar-context";
import { DayRow } from "./day-row";
import { EventButton } from "./event-button";

const COLUMNS = "grid grid-cols-[4rem_repeat(7,minmax(0,1fr))]";
const SLOT_REM = 1.75;

function percent(fraction: number): string {
  return `${100 * fraction}%`;
}

function EventBlock({ block, day }: { block: Block<Occurrence>; day: string }): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { item, start, end, top, height, inset, width, continues } = block;
  const time = wallFormat(locale, "time");
  const isOneDay = new Date(start).getUTCDate() === new Date(end).getUTCDate();
  const edge = start < wallOf(day) ? t("until", { time: time.format(end) }) : time.format(start);
  return (
    <EventButton
      shown={block}
      grip={!continues && "block"}
      data-filled
      className="cal-block absolute! flex min-h-6 flex-col items-start px-1 py-0.5 text-xs"
      style={{
        top: percent(top),
        height: `calc(${percent(height)} - 1px)`,
        insetInlineStart: percent(inset),
        width: `calc(${percent(width)} - 2px)`,
      }}
    >
      <bdi
        className={cn(
          "cal-title max-w-full shrink-0 font-medium",
          end - start < HOUR ? "truncate" : "line-clamp-2 wrap-anywhere",
        )}
      >
        {item.title}
      </bdi>
      {end - start >= 0.75 * HOUR && (
        <>
          <span className="max-w-full shrink-0 truncate @max-[7.5rem]:hidden">
            {isOneDay ? time.formatRange(start, end) : edge}
          </span>
          <span className="max-w-full shrink-0 truncate @max-[3.25rem]:hidden @min-[7.5rem]:hidden">{edge}</span>
        </>
      )}
    </EventButton>
  );
}

function Outside({ side, days }: { side: "earlier" | "later"; days: { day: string; events: Shown[] }[] }): ReactNode {
  const t = useTranslations("calendar.view");
  const { openDay } = useCalendar();
  const Arrow = side === "earlier" ? ChevronUp : ChevronDown;
  if (days.every(({ events }) => !events.length)) return null;
  return (
    <div className={cn(COLUMNS, "cal-outside border-t")}>
      <div />
      {days.map(({ day, events }) => (
        <div key={day} className="border-s p-0.5">
          {events.length > 0 && (
            <button
              type="button"
              aria-haspopup="dialog"
              className="cal-event flex h-6 w-full items-center gap-1 px-1 text-xs font-medium"
              onClick={(event) => openDay(day, events, event.currentTarget)}
            >
              <Arrow aria-hidden className="size-3.5" />
              <span className="truncate">{t(side, { count: events.length })}</span>
            </button>
          )}
        </div>
      ))}
    </div>
  );
}

export function WeekView({ days, events }: { days: string[]; events: Shown[] }): ReactNode {
  const t = useTranslations("calendar.view");
  const locale = useLocale();
  const { display, today, timeZone, gestures } = useCalendar();
  const { start_hour, end_hour, slot_minutes } = display;
  const hours = end_hour - start_hour;
  const slots = (hours * 60) / slot_minutes;
  const columns = days.map((day) => ({ day, ...layOutDay(events, day, display) }));
  const marked = gestures?.marked?.all_day === false ? gestures.marked : null;
  const fractionOf = (day: string, wall: number): number => (wall - wallOf(day) - start_hour * HOUR) / (hours * HOUR);
  const now = fractionOf(today, wallAt(namedZone(timeZone), Date.now()));
  const height = `${Math.max(slots * SLOT_REM * Math.min(1, slot_minutes / 20), hours * 3)}rem`;

  return (
    <div className="cal-frame overflow-hidden">
      <div className={COLUMNS}>
        <div />
        {days.map((day) => (
          <div key={day} className="flex items-center gap-1.5 border-s px-2 py-1.5 text-xs font-medium">
            <span className="cal-muted truncate">{wallFormat(locale, "weekday").format(wallOf(day))}</span>
            <span className="cal-number" aria-current={day === today ? "date" : undefined}>
              {wallFormat(locale, "number").format(wallOf(day))}
            </span>
          </div>
        ))}
      </div>
      <div className="grid grid-cols-[4rem_minmax(0,1fr)] border-t">
        <div className="cal-muted px-1.5 py-1.5 text-end text-xs">{t("all_day")}</div>
        <DayRow days={days} events={events.filter(({ isBanner }) => isBanner)} className="border-s" />
      </div>
      <Outside side="earlier" days={columns.map(({ day, earlier }) => ({ day, events: earlier }))} />
      <div
        className={cn(COLUMNS, "select-none")}
        style={{ height, "--hours": hours, "--slots": slots } as CSSProperties}
      >
        <div aria-hidden className="cal-muted grid auto-rows-fr text-end text-xs">
          {Array.from({ length: hours }, (_, hour) => (
            <div key={hour} className="border-t px-1.5 pt-0.5">
              {wallFormat(locale, "hour").format((start_hour + hour) * HOUR)}
            </div>
          ))}
        </div>
        {columns.map(({ day, blocks }) => {
          const [from, to] = [marked?.start, marked?.end].map((wall) =>
            Math.min(1, Math.max(0, fractionOf(day, wall ?? 0))),
          );
          return (
            <div
              key={day}
              role="group"
              aria-label={wallFormat(locale, "day").format(wallOf(day))}
              data-day={day}
              data-slots={slots}
              className="cal-slots relative border-s"
              onPointerDown={gestures?.onPointerDown}
              onClick={gestures?.onClick}
            >
              {marked && (
                <div
                  className="cal-chosen absolute inset-x-0"
                  style={{ top: percent(from ?? 0), bottom: percent(1 - (to ?? 0)) }}
                />
              )}
              <div className="absolute inset-y-0 start-0.5 end-1.5">
                {blocks.map((block) => (
                  <EventBlock key={block.item.id} block={block} day={day} />
                ))}
              </div>
              {day === today && now > 0 && now < 1 && (
                <div
                  className="pointer-events-none absolute inset-x-0 h-0.5 bg-(--cal-today)"
                  style={{ top: percent(now) }}
                />
              )}
            </div>
          );
        })}
      </div>
      <Outside side="later" days={columns.map(({ day, later }) => ({ day, events: later }))} />
    </div>
  );
}
