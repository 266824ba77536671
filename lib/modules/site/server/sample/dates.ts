import { localise } from "@/lib/core/localised";
import { addDays, todayIn } from "@/lib/modules/calendar/schema";
import { createCalendar, createEvent } from "@/lib/modules/calendar/server";
import type { Context } from "@/lib/platform/context";

export const DATES_TITLE = { en: "Dates for your diary", ar: "مواعيد لا تفوتكم" };

/** Days count from next Monday. */
const DATES = [
  { title: { en: "Open morning", ar: "صباح مفتوح" }, day: 1, times: ["09:30", "12:00"] },
  { title: { en: "Choir concert", ar: "حفل الجوقة" }, day: 10, times: ["18:30", "20:00"] },
  { title: { en: "Book week", ar: "أسبوع الكتاب" }, day: 14, last: 18 },
  { title: { en: "Parents’ evening", ar: "أمسية أولياء الأمور" }, day: 30, times: ["16:00", "19:00"] },
];

/** A calendar of the site's own, since the workspace's sample one shows staff meetings and card expiries. */
export async function createDates(context: Context, published: boolean): Promise<string> {
  const { locales, time_zone } = context.workspace;
  const name = localise(DATES_TITLE, ...locales);
  const description = localise({ en: "These dates are invented.", ar: "هذه المواعيد من نسج الخيال." }, ...locales);
  const { id } = await createCalendar.within(context, { name, description, public: published });
  const today = todayIn(time_zone);
  const monday = addDays(today, 7 - ((new Date(today).getUTCDay() + 6) % 7));
  const at = (days: number, time?: string): string => addDays(monday, days) + (time ? `T${time}` : "");
  for (const { title, day, last = day, times } of DATES) {
    const when = { starts_at: at(day, times?.[0]), ends_at: at(last, times?.[1]) };
    // An event has one title, which every language's page shows.
    const titles = new Set(locales.map((locale) => localise(title, locale, "en")));
    await createEvent.within(context, { calendar_id: id, title: [...titles].join(" · "), ...when });
  }
  return id;
}
