import type { CalendarProvider } from "../provider";

/** Your own providers. `tungsten make calendar-provider NAME` adds to this list. */
export const customCalendarProviders: CalendarProvider[] = [];
