const ISO = /^\d{4}-\d{2}-\d{2}(T.+)?$/;
const STYLES = ["short", "medium", "long", "full"] as const;

const PARTS: Record<string, [Intl.DateTimeFormatPartTypes, Intl.DateTimeFormatOptions, digits?: number]> = {
  YYYY: ["year", { year: "numeric" }, 4],
  YY: ["year", { year: "2-digit" }, 2],
  MMMM: ["month", { month: "long" }],
  MMM: ["month", { month: "short" }],
  MM: ["month", { month: "numeric" }, 2],
  M: ["month", { month: "numeric" }, 1],
  DD: ["day", { day: "numeric" }, 2],
  D: ["day", { day: "numeric" }, 1],
  dddd: ["weekday", { weekday: "long" }],
  ddd: ["weekday", { weekday: "short" }],
  HH: ["hour", { hour: "numeric", hourCycle: "h23" }, 2],
  mm: ["minute", { minute: "numeric" }, 2],
};
const PART = new RegExp(Object.keys(PARTS).join("|"), "g");

// Making a formatter costs a hundred times what using one does.
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const made = formatters.get(key) ?? new Intl.DateTimeFormat(locale, { calendar: "gregory", ...options });
  formatters.set(key, made);
  return made;
}

/** By a style (`short` to `full`) or a pattern such as `DD/MM/YYYY`. Text that is not an ISO date is left as it is. */
export function formatDate(iso: string, pattern: string, place: { locale: string; timeZone: string }): string {
  const date = new Date(iso);
  if (!ISO.test(iso) || Number.isNaN(date.getTime())) return iso;
  // A bare date is the same day everywhere.
  const timeZone = iso.includes("T") ? place.timeZone : "UTC";
  const dateStyle = STYLES.find((style) => style === pattern);
  if (dateStyle) return formatter(place.locale, { dateStyle, timeZone }).format(date);
  return pattern.replace(PART, (symbol) => {
    const [type, options, digits] = PARTS[symbol] ?? [];
    const parts = formatter(digits ? "en" : place.locale, { ...options, timeZone }).formatToParts(date);
    const value = parts.find((part) => part.type === type)?.value ?? "";
    return value.padStart(digits ?? 0, "0");
  });
}
