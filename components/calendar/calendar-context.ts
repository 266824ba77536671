import { createContext, type CSSProperties, type KeyboardEvent, type MouseEvent, type PointerEvent, use } from "react";
import type { Display, Occurrence, Period, Placed, Span, ViewData } from "@/lib/modules/calendar/schema";

/** Gives the events of the visible window. `to` is the day after its last. */
export type EventProvider = (window: Pick<Period, "from" | "to">) => Promise<ViewData>;

/** What makes a calendar an editor. Each is told only of occurrences that are `editable`. */
export interface Editing {
  create(span: Span): void;
  /** The occurrence is drawn at its new times until this settles. */
  move(occurrence: Occurrence, span: Span): Promise<void>;
  edit(occurrence: Occurrence): void;
  remove(occurrence: Occurrence): void;
}

export type Shown = Placed<Occurrence>;

/** Wall times. `end` is not included. */
export type Range = { start: number; end: number; all_day: boolean };

export interface Gestures {
  /** What is being marked out for a new event. */
  marked: Range | null;
  /** The id of the occurrence that is being moved. */
  moving: string | null;
  onPointerDown(event: PointerEvent, target?: { shown: Shown; grip: "move" | "end" }): void;
  onClick(event: MouseEvent): void;
  onKeyDown(event: KeyboardEvent, shown: Shown): void;
}

export interface CalendarState {
  display: Display;
  timeZone: string;
  today: string;
  /** The theme's custom properties, for layers that are drawn outside the calendar. */
  style: CSSProperties;
  selectedId: string | null;
  select(occurrence: Occurrence, anchor: HTMLElement): void;
  openDay(day: string, events: Shown[], anchor: HTMLElement): void;
  editing?: Editing;
  gestures?: Gestures;
  /** The element that says which keys move an event. */
  keysHintId: string;
}

export const CalendarContext = createContext<CalendarState | null>(null);

export function useCalendar(): CalendarState {
  const state = use(CalendarContext);
  if (!state) throw new Error("This part belongs inside a Calendar.");
  return state;
}

export function tint(color: string | null): CSSProperties {
  return color ? ({ "--event": color } as CSSProperties) : {};
}
