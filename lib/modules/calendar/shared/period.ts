import type { View } from "./display";
import { addDays, DAY, dayText, wallOf } from "./wall";

/** The days that a view shows. `to` is the day after the last. */
export interface Period {
  days: string[];
  from: string;
  to: string;
}

export const MONTH_CELLS = 42;

function startOfWeek(day: string, firstWeekday: number): string {
  return addDays(day, -((new Date(wallOf(day)).getUTCDay() - firstWeekday + 7) % 7));
}

function startOfMonth(day: string, monthsLater = 0): string {
  const date = new Date(wallOf(day));
  return dayText(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater, 1));
}

/** The agenda lists a month's own days. */
export function periodOf(view: View, day: string, firstWeekday: number): Period {
  const month = startOfMonth(day);
  const from = view === "agenda" ? month : startOfWeek(view === "week" ? day : month, firstWeekday);
  const length = { month: MONTH_CELLS, week: 7, agenda: (wallOf(startOfMonth(day, 1)) - wallOf(month)) / DAY }[view];
  return { days: Array.from({ length }, (_, index) => addDays(from, index)), from, to: addDays(from, length) };
}

export function stepPeriod(view: View, day: string, steps: number): string {
  return view === "week" ? addDays(day, 7 * steps) : startOfMonth(day, steps);
}
