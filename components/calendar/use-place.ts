import { parseAsNativeArrayOf, parseAsString, useQueryStates } from "nuqs";
import { useState } from "react";
import { type Display, parseMoment, type View } from "@/lib/modules/calendar/schema";

/** How moving about is kept: in the history, in the address alone (a frame shares its page's history), or nowhere. */
export type Memory = "history" | "address" | "none";

interface Place {
  view: View;
  date: string;
  categories: string[];
  go(place: { view?: View; date?: string | null; category?: string[] }): void;
}

const PARAMETERS = { view: parseAsString, date: parseAsString, category: parseAsNativeArrayOf(parseAsString) };

/** The view, the day in view and the chosen categories. What an address gets wrong falls back to the defaults. */
export function usePlace(display: Display, today: string, memory: Memory): Place {
  const [inAddress, setInAddress] = useQueryStates(PARAMETERS, { history: memory === "history" ? "push" : "replace" });
  const [own, setOwn] = useState<typeof inAddress>({ view: null, date: null, category: [] });
  const { view, date, category } = memory === "none" ? own : inAddress;
  const isUsable = date && parseMoment(date)?.isDate && date >= "1001" && date < "9999";
  return {
    view: display.views.find((each) => each === view) ?? display.default_view,
    date: isUsable ? date : today,
    categories: display.show_categories ? category : [],
    go: (place) => (memory === "none" ? setOwn({ ...own, ...place }) : void setInAddress(place)),
  };
}
