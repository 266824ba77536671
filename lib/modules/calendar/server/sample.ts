import type { Actor } from "@/lib/core/actor";
import { type Catalogue, msg, translate } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { addDays, type EventInput, periodOf, todayIn } from "../schema";
import { createCalendar } from "./calendars";
import { createEvent } from "./events/create-event";

type Word = keyof Catalogue["calendar"]["sample"];
type Kind = "meetings" | "sport" | "arts" | "term";

const COLORS: Record<Kind, string> = { meetings: "#3b82f6", sport: "#16a34a", arts: "#a855f7", term: "#f59e0b" };

/** Days count from this week's Monday. One without times lasts all day, until its `last` day. */
const EVENTS: { title: Word; kind: Kind; day: number; times?: [string, string]; last?: number; rrule?: string }[] = [
  { title: "briefing", kind: "meetings", day: -28, times: ["08:15", "08:45"], rrule: "FREQ=WEEKLY;BYDAY=MO,TH" },
  { title: "choir", kind: "arts", day: -27, times: ["12:10", "13:00"], rrule: "FREQ=WEEKLY" },
  { title: "football", kind: "sport", day: -26, times: ["15:30", "17:00"], rrule: "FREQ=WEEKLY" },
  { title: "chess", kind: "sport", day: -26, times: ["16:00", "17:30"], rrule: "FREQ=WEEKLY;INTERVAL=2" },
  { title: "governors", kind: "meetings", day: -25, times: ["18:00", "19:30"], rrule: "FREQ=WEEKLY;INTERVAL=4" },
  { title: "photos", kind: "term", day: 1 },
  { title: "trip", kind: "term", day: 4, last: 8 },
  { title: "concert", kind: "arts", day: 11, times: ["19:00", "21:30"] },
  { title: "open_day", kind: "term", day: 19, times: ["10:00", "14:00"] },
];

/** Not public, so that sample data shows nothing to anyone outside. */
export async function loadSampleCalendar(actor: Actor): Promise<void> {
  const say = (word: Word): string => translate(msg(`calendar.sample.${word}`), actor.workspace.locales[0]);
  const monday = periodOf("week", todayIn(actor.workspace.time_zone), 1).from;
  await inWorkspace(actor, async (context) => {
    if (await context.db.calendar.count({ where: { name: say("name") } })) return;
    const { id } = await createCalendar.within(context, {
      name: say("name"),
      description: say("description"),
      providers: [{ provider: "card_expiries", color: "#ef4444" }],
    });
    for (const { title, kind, day, times, last = day, rrule } of EVENTS) {
      const at = (days: number, time?: string): string => addDays(monday, days) + (time ? `T${time}` : "");
      const more: Partial<EventInput> =
        title === "concert"
          ? {
              location: say("hall"),
              description: say("concert_description"),
              links: [
                { label: say("book"), url: "https://school.example/tickets", style: "primary" },
                { label: say("programme"), url: "https://school.example/programme", style: "secondary" },
              ],
            }
          : {};
      const when = { starts_at: at(day, times?.[0]), ends_at: at(last, times?.[1]), rrule };
      const what = { title: say(title), category: say(kind), color: COLORS[kind] };
      await createEvent.within(context, { calendar_id: id, ...what, ...when, ...more });
    }
  });
}
