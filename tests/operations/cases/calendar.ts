import { createCalendar, createEvent, createFeed, createSubscription } from "@/lib/modules/calendar/server";
import { ics } from "../../modules/calendar/support";
import { serve } from "../../support/http-server";
import { upload } from "../../support/upload";
import { jobsDone } from "../../support/worker";

const FILE = ics([["UID:a", "SUMMARY:Fair", "DTSTART:20260310T090000Z"]]);

async function calendar({ owner }) {
  return { id: (await createCalendar.call(owner, { name: "School" })).id };
}

async function inCalendar(setup) {
  return { calendar_id: (await calendar(setup)).id };
}

async function event(setup) {
  const input = { ...(await inCalendar(setup)), title: "Fair", starts_at: "2026-03-10" };
  const { id, calendar_id } = await createEvent.call(setup.owner, input);
  return { id, calendar_id };
}

async function window(setup) {
  return { id: (await event(setup)).calendar_id, from: "2026-03-01", to: "2026-04-01" };
}

async function address(setup) {
  const { port } = await serve((_request, response) => response.end(FILE));
  return { ...(await inCalendar(setup)), url: `http://localhost:${port}/a.ics` };
}

async function subscription(setup) {
  const { id, calendar_id } = await createSubscription.call(setup.owner, await address(setup));
  await jobsDone();
  return { id, calendar_id };
}

async function feed(setup) {
  const input = { ...(await inCalendar(setup)), name: "Office" };
  return { ...input, id: (await createFeed.call(setup.owner, input)).id };
}

export const cases = {
  "calendars.create": () => ({ name: "School" }),
  "calendars.list": async (setup) => (await calendar(setup)) && {},
  "calendars.get": calendar,
  "calendars.update": async (setup) => ({ ...(await calendar(setup)), name: "Club" }),
  "calendars.delete": calendar,
  "calendars.occurrences": window,
  "calendars.view": window,
  "calendars.import": async (setup) => ({ ...(await calendar(setup)), file: await upload("a.ics", FILE) }),
  "calendars.export": calendar,
  "calendar_events.create": async (setup) => ({ ...(await inCalendar(setup)), title: "Fair", starts_at: "2026-03-10" }),
  "calendar_events.list": async (setup) => (await event(setup)) && {},
  "calendar_events.options": async (setup) => (await event(setup)) && { field: "calendar_id" },
  "calendar_events.preview": () => ({ starts_at: "2026-03-10", rrule: "FREQ=WEEKLY" }),
  "calendar_events.preview_change": event,
  "calendar_events.get": event,
  "calendar_events.update": async (setup) => ({ ...(await event(setup)), title: "Fête" }),
  "calendar_events.delete": event,
  "calendar_subscriptions.create": address,
  "calendar_subscriptions.list": subscription,
  "calendar_subscriptions.get": subscription,
  "calendar_subscriptions.update": async (setup) => ({ ...(await subscription(setup)), name: "Fixtures" }),
  "calendar_subscriptions.refresh": subscription,
  "calendar_subscriptions.delete": subscription,
  "calendar_feeds.create": async (setup) => ({ ...(await inCalendar(setup)), name: "Office" }),
  "calendar_feeds.list": feed,
  "calendar_feeds.revoke": feed,
  "calendar_settings.update": () => ({ first_weekday: 0 }),
};
