"use client";

import "./calendar.css";
import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type CSSProperties, type ReactNode, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import useSWR from "swr";
import { cn } from "@/components/ui/cn";
import {
  type Display,
  type Occurrence,
  periodOf,
  place,
  SELECTED_EVENT,
  themeProperties,
  todayIn,
} from "@/lib/modules/calendar/schema";
import { AgendaView } from "./agenda-view";
import { CalendarContext, type CalendarState, type Editing, type EventProvider } from "./calendar-context";
import { type Chosen, DayPopover, EventPanel, EventPopover, type OpenDay } from "./layers";
import { MonthView } from "./month-view";
import { Categories, Toolbar } from "./toolbar";
import { useGestures } from "./use-gestures";
import { type Memory, usePlace } from "./use-place";
import { WeekView } from "./week-view";

export interface CalendarProps {
  provider: EventProvider;
  /** Names the provider, whose answers are kept under it. */
  source: string;
  display: Display;
  timeZone: string;
  editing?: Editing;
  memory?: Memory;
  /** Until the calendar has been measured, and for good in a browser without script. */
  fallback?: ReactNode;
}

/** Below this many pixels a grid's days cannot hold a title, so the same days are listed instead. */
const NARROW = 600;
const NONE: Occurrence[] = [];

function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="cal-frame flex flex-wrap items-center gap-2 px-3 py-2">
      <TriangleAlert aria-hidden className="text-warning" />
      {children}
    </p>
  );
}

function Body({
  provider,
  source,
  display,
  timeZone,
  editing,
  memory = "history",
  narrow,
}: CalendarProps & { narrow: boolean }): ReactNode {
  const t = useTranslations("calendar.view");
  const keysHintId = useId();
  const today = todayIn(timeZone);
  const { view: asked, date, categories, go } = usePlace(display, today, memory);
  const view = narrow && asked === "month" ? "agenda" : asked;
  const period = periodOf(view, date, display.first_weekday);
  const { from, to, days } = period;
  const { data, error, isLoading, mutate } = useSWR(`${source} ${from} ${to}`, () => provider({ from, to }), {
    keepPreviousData: true,
    shouldRetryOnError: false,
    dedupingInterval: 250,
  });
  const [chosen, setChosen] = useState<Chosen | null>(null);
  const [openDay, setOpenDay] = useState<OpenDay | null>(null);
  const { gestures, draft } = useGestures(editing, display, timeZone);

  const occurrences = data?.occurrences ?? NONE;
  const placed = useMemo(() => occurrences.map((each) => place(each, timeZone)), [occurrences, timeZone]);
  const events = placed
    .filter(({ item }) => !categories.length || categories.includes(item.category))
    .map((each) => (each.item.id === draft?.id ? place({ ...each.item, ...draft.span }, timeZone) : each));
  const isLayerOpen = Boolean(openDay ?? (display.details === "popover" && chosen));

  const state: CalendarState = {
    display,
    timeZone,
    today,
    editing,
    keysHintId,
    gestures: gestures && {
      ...gestures,
      // A click beside a popover only closes it.
      onPointerDown(event, target) {
        event.currentTarget.toggleAttribute("data-dismissing", isLayerOpen);
        gestures.onPointerDown(event, target);
      },
      onClick: (event) => event.currentTarget.hasAttribute("data-dismissing") || gestures.onClick(event),
    },
    style: themeProperties(display.theme) as CSSProperties,
    selectedId: chosen?.occurrence.id ?? null,
    openDay: (day, own, anchor) => setOpenDay({ day, events: own, anchor }),
    select(occurrence, pressed) {
      // An event in a day's list is gone once the list has closed.
      const anchor = openDay && pressed.closest(".cal-floating") ? openDay.anchor : pressed;
      anchor.dispatchEvent(new CustomEvent(SELECTED_EVENT, { detail: occurrence, bubbles: true }));
      setOpenDay(null);
      setChosen({ occurrence, anchor });
    },
  };

  const views = narrow
    ? [...new Set(display.views.map((each) => (each === "month" ? "agenda" : each)))]
    : display.views;
  function move(next: Parameters<typeof go>[0]): void {
    setChosen(null);
    go(next.view === "agenda" && !display.views.includes("agenda") ? { view: "month" } : next);
  }

  return (
    <CalendarContext value={state}>
      <Toolbar {...{ view, views, date, period }} go={move} />
      <Categories occurrences={occurrences} chosen={categories} onChange={(category) => move({ category })} />
      {data?.notices.map((notice) => (
        <Notice key={notice}>
          <span className="min-w-0 flex-1">{notice}</span>
        </Notice>
      ))}
      {error && (
        <Notice>
          <span className="min-w-0 flex-1">{error instanceof Error ? t("failed") : error.message}</span>
          <button type="button" className="cal-button" onClick={() => void mutate()}>
            {t("retry")}
          </button>
        </Notice>
      )}
      <div className="flex flex-col items-start gap-3 @4xl:flex-row">
        <div
          aria-busy={isLoading}
          className={cn("@container w-full min-w-0 transition-opacity", isLoading && "opacity-60 delay-200")}
        >
          {narrow || view === "agenda" ? (
            <AgendaView days={days} events={events} loaded={!isLoading && !error} />
          ) : view === "week" ? (
            <WeekView days={days} events={events} />
          ) : (
            <MonthView days={days} month={date.slice(0, 7)} events={events} />
          )}
        </div>
        {display.details === "panel" && !narrow && <EventPanel chosen={chosen} onClose={() => setChosen(null)} />}
      </div>
      <p className="cal-muted text-xs">
        {t("zone", { zone: timeZone.split("/").at(-1)?.replaceAll("_", " ") ?? timeZone })}{" "}
        {editing && !narrow && (
          <>
            <span id={keysHintId} className="touch:hidden">
              {t("keys")}
            </span>
            <span className="hidden touch:inline">{t("hold")}</span>
          </>
        )}
      </p>
      {openDay && (
        <DayPopover
          key={openDay.day}
          {...openDay}
          onClose={() => setOpenDay((now) => (now === openDay ? null : now))}
        />
      )}
      {chosen && (display.details === "popover" || (display.details === "panel" && narrow)) && (
        <EventPopover
          key={chosen.occurrence.id}
          {...chosen}
          onClose={() => setChosen((now) => (now === chosen ? null : now))}
        />
      )}
    </CalendarContext>
  );
}

/** Month, week and agenda views of whatever a provider gives. It is drawn in the browser alone, by its own width. */
export function Calendar(props: CalendarProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [narrow, setNarrow] = useState<boolean | null>(null);
  useLayoutEffect(() => {
    const measure = (): void => setNarrow((root.current?.clientWidth ?? NARROW) < NARROW);
    const observer = new ResizeObserver(measure);
    if (root.current) observer.observe(root.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={root} className="cal @container flex flex-col gap-3 text-sm" style={themeProperties(props.display.theme)}>
      {narrow === null ? props.fallback : <Body {...props} narrow={narrow} />}
    </div>
  );
}
