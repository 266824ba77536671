import { type Message, msg, translate } from "@/lib/core/messages";
import { parseRule, placeInMonth, type Rule, ruleText, type Weekday, weekdayOf, WEEKDAYS } from "./rule";
import { DAY, dayText, isZoneName, namedZone, parseMoment, wallIn } from "./wall";
import { wallFormat } from "./when";

export const REPEAT_UNITS = ["DAILY", "WEEKLY", "MONTHLY", "YEARLY"] as const;

/** The rules that the editor can put in words. Whatever is not chosen follows the event's date. */
export interface Repeat {
  unit: (typeof REPEAT_UNITS)[number];
  every: number;
  /** For weeks. Empty for the event's own day. */
  weekdays: Weekday[];
  /** For months and years. */
  on: "day" | "nth" | "last" | "last_day";
  count: number | null;
  /** The last day, itself included. */
  until: string | null;
}

const A_SUNDAY = Date.UTC(2023, 0, 1);

export function weekdayName(day: Weekday, locale: string, style: "weekday" | "weekday_long" = "weekday_long"): string {
  return wallFormat(locale, style).format(A_SUNDAY + WEEKDAYS.indexOf(day) * DAY);
}

/** The ways that a month or year can repeat from this day. */
export function placesOf(start: number): Repeat["on"][] {
  const { nth, isLast, isLastDay } = placeInMonth(start);
  return (["day", nth < 5 && "nth", isLast && "last", isLastDay && "last_day"] as const).filter((on) => on !== false);
}

export function repeatToRule({ unit, every, weekdays, on, count, until }: Repeat, start: number): string {
  const rule: Rule = { FREQ: unit, INTERVAL: every };
  if (unit === "WEEKLY" && weekdays.length) rule.BYDAY = WEEKDAYS.filter((day) => weekdays.includes(day));
  if ((unit === "MONTHLY" || unit === "YEARLY") && on !== "day" && placesOf(start).includes(on)) {
    if (unit === "YEARLY") rule.BYMONTH = [new Date(start).getUTCMonth() + 1];
    if (on === "last_day") rule.BYMONTHDAY = [-1];
    else rule.BYDAY = [`${on === "last" ? -1 : placeInMonth(start).nth}${weekdayOf(start)}`];
  }
  return ruleText({ ...rule, COUNT: count ?? undefined, UNTIL: (until && parseMoment(until)) || undefined });
}

function placeOf({ FREQ, BYDAY, BYMONTH, BYMONTHDAY }: Rule, start: number): Repeat["on"] | undefined {
  const { day, nth } = placeInMonth(start);
  const ownMonth = String(BYMONTH) === String(new Date(start).getUTCMonth() + 1);
  if (FREQ === "MONTHLY" ? BYMONTH : !ownMonth && (BYMONTH || BYDAY || BYMONTHDAY)) return undefined;
  const places: Record<string, Repeat["on"]> = {
    "/": "day",
    [`/${day}`]: "day",
    "/-1": "last_day",
    [`${nth}${weekdayOf(start)}/`]: "nth",
    [`-1${weekdayOf(start)}/`]: "last",
  };
  return placesOf(start).find((on) => on === places[`${BYDAY ?? ""}/${BYMONTHDAY ?? ""}`]);
}

/** Null for a rule that says more than the editor can, which is then kept as it is. */
export function ruleToRepeat(text: string, start: number, timeZone: string): Repeat | null {
  const rule = parseRule(text);
  const { FREQ, INTERVAL = 1, COUNT, UNTIL, BYDAY = [], BYMONTH, BYMONTHDAY, WKST = "MO", ...others } = rule;
  const unit = REPEAT_UNITS.find((each) => each === FREQ);
  if (!unit || Object.keys(others).length) return null;
  const byWeek = unit === "DAILY" || unit === "WEEKLY";
  const weekdays = byWeek ? WEEKDAYS.filter((day) => BYDAY.includes(day)) : [];
  if (byWeek && (BYMONTH || BYMONTHDAY || weekdays.length < BYDAY.length || (unit === "DAILY" && BYDAY.length)))
    return null;
  // Where a week begins matters only when weeks are skipped and the days lie on both sides of it.
  if (INTERVAL > 1 && weekdays.length > 1 && WKST !== "MO" && (WKST !== "SU" || weekdays.includes("SU"))) return null;
  const on = byWeek ? "day" : placeOf(rule, start);
  const until = UNTIL ? dayText(wallIn(UNTIL, namedZone(isZoneName(timeZone) ? timeZone : "UTC"))) : null;
  return on ? { unit, every: INTERVAL, weekdays, on, count: COUNT ?? null, until } : null;
}

export function describePlace(unit: Repeat["unit"], on: Repeat["on"], start: number, locale: string): string {
  const { day, nth } = placeInMonth(start);
  const values = {
    day,
    nth,
    weekday: weekdayName(weekdayOf(start), locale),
    month: new Intl.DateTimeFormat(locale, { month: "long", calendar: "gregory", timeZone: "UTC" }).format(start),
    date: wallFormat(locale, "day_month").format(start),
  };
  return translate(msg(`calendar.repeat.${unit === "YEARLY" ? "in_year" : "in_month"}.${on}`, values), locale);
}

/** Such as "Every 2 weeks on Monday and Thursday, 10 times". */
export function describeRepeat(repeat: Repeat, start: number, locale: string): string {
  const { unit, every, weekdays, on, count, until } = repeat;
  const say = (message: Message): string => translate(message, locale);
  const fromMonday = [...WEEKDAYS.slice(1), WEEKDAYS[0]].filter((day) => weekdays.includes(day));
  const names = (fromMonday.length ? fromMonday : [weekdayOf(start)]).map((day) => weekdayName(day, locale));
  const place =
    unit === "WEEKLY"
      ? new Intl.ListFormat(locale).format(names)
      : describePlace(unit, placesOf(start).includes(on) ? on : "day", start, locale);
  const rule = say(msg(`calendar.repeat.every.${unit}`, { every, place }));
  const last = until && parseMoment(until);
  if (last) return say(msg("calendar.repeat.until", { rule, date: wallFormat(locale, "date").format(last.wall) }));
  return count ? say(msg("calendar.repeat.times", { rule, count })) : rule;
}
