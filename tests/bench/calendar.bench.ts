import { expect, test } from "vitest";
import { addDays } from "@/lib/modules/calendar/schema";
import { ics } from "../modules/calendar/support";
import { form, restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";
import { medians, quick, timed } from "./support/measure";
import { figure, target } from "./support/report";
import { useStack } from "./support/stack";

const stack = useStack({ worker: false });

const SERIES = quick ? 100 : 1000;
const ZONES = ["Europe/Lisbon", "America/Los_Angeles", "Pacific/Auckland"];
const RULES = [
  "FREQ=WEEKLY",
  "FREQ=WEEKLY;BYDAY=MO,WE,FR",
  "FREQ=WEEKLY;INTERVAL=2;UNTIL=20400101T000000Z",
  "FREQ=WEEKLY;BYDAY=TU,TH;COUNT=2000",
  "FREQ=DAILY;COUNT=5000",
  "FREQ=MONTHLY;BYDAY=-1FR",
  "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1;COUNT=200",
  "FREQ=YEARLY;BYMONTH=3;BYDAY=2SU",
];

function seriesFrom(firstDay) {
  const events = Array.from({ length: SERIES }, (_, index) => [
    `UID:${index}`,
    `SUMMARY:Series ${index}`,
    `DTSTART;TZID=${ZONES[index % ZONES.length]}:${addDays(firstDay, index % 21).replaceAll("-", "")}T121000`,
    "DURATION:PT1H",
    `RRULE:${RULES[index % RULES.length]}`,
  ]);
  return new File([ics(events)], "series.ics");
}

test("a month costs the same from old series as from new ones", async () => {
  const api = restClient(await (await createTestWorkspace()).apiKey(), stack.url);
  const counts = {};

  async function monthOf(name, firstDay) {
    const { id } = (await api("POST", "/calendars", { name })).body.data;
    const importing = await timed(async () => {
      const { body } = await api("POST", `/calendars/${id}/import`, form({ file: seriesFrom(firstDay) }));
      expect(body.data.created).toBe(SERIES);
    });
    figure(`Importing ${SERIES} ${name} series`, importing, "ms");
    return () =>
      timed(async () => {
        const { body } = await api("GET", `/calendars/${id}/occurrences?from=2026-03-01&to=2026-04-01`);
        counts[name] = body.data.length;
      });
  }

  // Both begin on a Monday, a whole number of fortnights apart, and so give the same occurrences.
  const contenders = { old: await monthOf("old", "2016-02-15"), new: await monthOf("new", "2026-02-02") };
  const times = await medians(contenders, { rounds: quick ? 2 : 11, warmUp: 2 });
  expect(counts.old).toBe(counts.new);
  figure("Occurrences in the month", counts.old, "");
  figure("A month from series begun last month", times.new, "ms");
  figure("A month from series begun ten years ago", times.old, "ms");
  target("Ten years ago against last month", times.old / times.new, { atMost: 2 });
});
