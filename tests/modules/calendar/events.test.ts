import { beforeAll, describe, expect, test } from "vitest";
import {
  addDays,
  describeRepeat,
  layOutDay,
  layOutRow,
  periodOf,
  place,
  repeatToRule,
  ruleToRepeat,
  wallOf,
} from "@/lib/modules/calendar/schema";
import { calendarWorkspace } from "./support";

let school;
beforeAll(async () => void (school = await calendarWorkspace({ time_zone: "Europe/London" })));

async function withEvent(event) {
  const calendar = await school.calendar();
  const { id } = await calendar.add(event);
  return {
    ...calendar,
    eventId: id,
    change: (changes) => school.ok("PATCH", `/calendar-events/${id}`, changes),
    remove: (target) => school.ok("DELETE", `/calendar-events/${id}`, target),
    /** Such as `03-02T09 Choir`. */
    list: async (from = "2026-01-01", to = "2027-01-01") =>
      (await calendar.between(from, to)).map(({ starts_at, title }) => `${starts_at.slice(5, 13)} ${title}`),
  };
}

describe("recurrence", () => {
  test("a 12:10 series stays at 12:10 across a clock change, and one in the skipped hour still happens", async () => {
    const noon = await withEvent({ starts_at: "2026-03-28T12:10", rrule: "FREQ=DAILY" });
    expect(await noon.starts("2026-03-28", "2026-03-30")).toEqual(["2026-03-28T12:10:00Z", "2026-03-29T11:10:00Z"]);
    const night = await withEvent({ starts_at: "2026-03-28T01:30", rrule: "FREQ=DAILY;COUNT=3" });
    expect(await night.list()).toEqual(["03-28T01 Choir", "03-29T01 Choir", "03-30T00 Choir"]);
    const repeatedHour = await withEvent({ starts_at: "2026-10-25T01:30:00Z" });
    expect(await repeatedHour.starts("2026-10-25", "2026-10-26")).toEqual(["2026-10-25T01:30:00Z"]);
  });

  test("a window holds what reaches into it, and not what only touches it", async () => {
    const camp = await withEvent({ starts_at: "2016-01-29T20:00", ends_at: "2016-02-02T00:00", rrule: "FREQ=YEARLY" });
    expect(await camp.starts("2026-02-01T23:00:00Z", "2026-03-01")).toEqual(["2026-01-29T20:00:00Z"]);
    expect(await camp.starts("2026-02-02", "2026-03-01")).toEqual([]);
    expect(await camp.starts("2026-01-01", "2026-01-29T21:00:00+01:00")).toEqual([]);
    expect((await camp.tryBetween("2026-03-01", "2026-02-01")).body.fields.to[0]).toMatch(/ends before/);
    expect((await camp.tryBetween("2026-02-30", "2026-04-01")).body.fields).toHaveProperty("from");
    expect(await camp.starts("2026-01-01", "2026-01-29T20:00:00.001Z")).toEqual(["2026-01-29T20:00:00Z"]);
    const once = await withEvent({ starts_at: "2026-03-10" });
    expect(await once.starts("0001-01-01", "9999-12-31")).toEqual(["2026-03-10"]);
  });

  test("COUNT ends an old series on the right day, and counts a start that is off the rule", async () => {
    const old = await withEvent({ starts_at: "2016-01-04", rrule: "FREQ=WEEKLY;BYDAY=MO,FR;COUNT=1047" });
    expect(await old.starts("2026-01-01", "2026-03-01")).toEqual([
      "2026-01-02",
      "2026-01-05",
      "2026-01-09",
      "2026-01-12",
    ]);
    const off = await withEvent({ starts_at: "2026-03-01", rrule: "FREQ=WEEKLY;BYDAY=TU;COUNT=2" });
    expect(await off.list()).toEqual(["03-01 Choir", "03-03 Choir"]);
    const vast = await withEvent({ starts_at: "2016-01-04", rrule: "FREQ=DAILY;COUNT=999999999" });
    expect(await vast.starts("2026-01-01", "2026-01-03")).toHaveLength(2);
  });

  test.each([
    ["FREQ=WEEKLY;BYDAY=MO,WE;COUNT=999999", "2300-01-01", ["2300-01-01", "2300-01-03"]],
    ["FREQ=WEEKLY;BYDAY=MO,WE;COUNT=20001", "2217-08-27", ["2217-08-27", "2217-09-01"]],
    ["FREQ=MONTHLY;BYDAY=1MO;COUNT=999999", "2200-01-01", ["2200-01-06"]],
    ["FREQ=DAILY;BYMONTH=1;COUNT=1000", "2058-01-11", ["2058-01-11", "2058-01-12"]],
    // BYSETPOS counts from the start of the week, not from the series' start.
    ["FREQ=WEEKLY;WKST=SA;BYDAY=SA,MO,TU;BYSETPOS=3", "2026-01-06", ["2026-01-06"]],
    // A numbered week is whole, whichever year its days fall in.
    ["FREQ=YEARLY;BYWEEKNO=52;BYDAY=SA,SU", "2028-01-01", ["2028-01-01", "2028-01-02"]],
    ["FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1", "2029-12-27", ["2029-12-31"]],
  ])("%s gives the right week from %s", async (rrule, from, days) => {
    const series = await withEvent({ starts_at: "2026-01-05", rrule });
    expect(await series.starts(from, addDays(from, 7))).toEqual(days);
    if (/COUNT=(20001|1000)$/.test(rrule))
      expect(await series.starts(addDays(days.at(-1), 1), addDays(from, 400))).toEqual([]);
  });

  test("10,000 occurrences are given and one more is refused, while the screen shows the rest", async () => {
    const busy = await withEvent({
      title: "Tick",
      starts_at: "2026-01-01T00:00",
      ends_at: "2026-01-01T00:00",
      rrule: "FREQ=MINUTELY",
    });
    await busy.add({ starts_at: "2026-01-02" });
    expect(await busy.between("2026-01-03", "2026-01-09T22:40:00Z")).toHaveLength(10_000);
    const { status, body } = await busy.tryBetween("2026-01-03", "2026-01-09T22:40:01Z");
    expect([status, body.message]).toEqual([422, expect.stringMatching(/“Tick” has more than 10,000/)]);
    expect(await school.ok("GET", `/calendars/${busy.id}/view?from=2026-01-01&to=2026-02-01`)).toMatchObject({
      occurrences: [{ title: "Choir" }],
      notices: [expect.stringContaining("Tick")],
    });
  });

  test("a window that holds too much of many series, or too many years of one, is refused", async () => {
    const hourly = { starts_at: "2026-01-01T00:00", time_zone: "UTC", rrule: "FREQ=HOURLY;COUNT=10000" };
    const full = await withEvent({ starts_at: "2026-01-01" });
    for (let count = 0; count < 10; count++) await full.add(hourly);
    expect((await full.tryBetween("2025-01-01", "2028-01-01")).body.message).toMatch(/more than 100,000/);
    const yearly = await withEvent({ starts_at: "2026-01-01", rrule: "FREQ=YEARLY" });
    expect(await yearly.starts("2026-01-01", "2226-01-01")).toHaveLength(200);
    expect((await yearly.tryBetween("2026-01-01", "2227-01-01")).status).toBe(422);
  });

  test.each([
    [{ title: "x".repeat(501) }, "title", /500/],
    [{ links: Array(11).fill({ label: "Book", url: "https://a.example" }) }, "links", /10/],
    [{ extra: Object.fromEntries(Array(51).fill(0).entries()) }, "extra", /50/],
    [{ rrule: "FREQ=MONTHLY;BYMONTH=2;BYMONTHDAY=30" }, "rrule", /never matches/],
    [{ rrule: "FREQ=SECONDLY;INTERVAL=2;BYSECOND=1" }, "rrule", /never matches/],
    [{ rrule: "FREQ=SECONDLY;COUNT=10001" }, "rrule", /10,000/],
    [{ rrule: "FREQ=HOURLY;BYMONTH=3;COUNT=1001" }, "rrule", /number of times/],
    [{ rrule: "FREQ=DAILY;BYMONTH=1,2,3,4,5,6;COUNT=30000" }, "rrule", /number of times/],
    [{ rrule: "FREQ=WEEKLY;BYWEEKNO=2" }, "rrule", /does not go with.*BYWEEKNO/],
    [{ rrule: "FREQ=WEEKLY;BYDAY=2MO" }, "rrule", /does not go with.*2MO/],
    [{ rrule: "FREQ=FORTNIGHTLY" }, "rrule", /FREQ=FORTNIGHTLY/],
    [{ rrule: "FREQ=HOURLY", all_day: true }, "rrule", /more often than daily/],
    [{ ends_at: "2026-03-01T08:59" }, "ends_at", /ends before/],
    [{ time_zone: "Mars/Olympus" }, "time_zone", /time zone/],
    [{ url: "javascript:alert(1)" }, "url", /https/],
    [{ color: "red;background:url(x)" }, "color", /colour/],
    [{ image_id: "fil_none" }, "image_id", /./],
  ])("%o is refused beside its field", async (input, field, message) => {
    const { body } = await (await school.calendar()).tryAdd({ starts_at: "2026-03-01T09:00", ...input });
    expect(body.fields[field][0]).toMatch(message);
  });
});

describe("editing a series", () => {
  const weekly = { starts_at: "2026-01-05T09:00", rrule: "FREQ=WEEKLY;BYDAY=MO;COUNT=4" };

  test("one occurrence can be moved, retitled or deleted, and follows the series in all else", async () => {
    const series = await withEvent(weekly);
    await series.change({ recurrence_id: "2026-01-12T09:00:00", starts_at: "2026-06-01T15:00" });
    await series.change({ recurrence_id: "2026-01-19T09:00:00Z", title: "Solo" });
    await series.remove({ recurrence_id: "2026-01-05T09:00" });
    await series.change({ title: "Band" });
    expect(await series.list()).toEqual(["01-19T09 Solo", "01-26T09 Band", "06-01T14 Band"]);
    expect(await series.between("2026-06-01", "2026-06-02")).toMatchObject([{ ends_at: "2026-06-01T15:00:00Z" }]);
    const missing = await school.api("DELETE", `/calendar-events/${series.eventId}?recurrence_id=2026-01-06T09:00`);
    expect(missing.status).toBe(404);
  });

  test("the following occurrences can be changed or deleted, with none gained or lost", async () => {
    const series = await withEvent(weekly);
    await series.change({ recurrence_id: "2026-01-26T09:00", title: "Last" });
    const changes = { starts_at: "2026-01-20T10:00", title: "Band" };
    const tail = await series.change({ recurrence_id: "2026-01-19T09:00", scope: "following", ...changes });
    expect(tail.id).not.toBe(series.eventId);
    expect(await series.list()).toEqual(["01-05T09 Choir", "01-12T09 Choir", "01-20T10 Band", "01-27T10 Last"]);
    await series.remove({ recurrence_id: "2026-01-12T09:00", scope: "following" });
    await school.ok("DELETE", `/calendar-events/${tail.id}`, { recurrence_id: "2026-01-20T10:00", scope: "following" });
    expect(await series.list()).toEqual(["01-05T09 Choir"]);
  });

  test("moving all occurrences takes the rule and the days left out along", async () => {
    const monthly = await withEvent({
      starts_at: "2026-01-13",
      rrule: "FREQ=MONTHLY;BYDAY=2TU;UNTIL=20260512",
      exdates: ["2026-03-10"],
    });
    const moved = await monthly.change({ recurrence_id: "2026-02-10", scope: "all", starts_at: "2026-02-11" });
    expect(moved.rrule).toBe("FREQ=MONTHLY;BYDAY=2WE;UNTIL=20260513");
    expect(await monthly.list()).toEqual(["01-14", "02-11", "04-08", "05-13"].map((day) => `${day} Choir`));

    const series = await withEvent({ ...weekly, exdates: ["2026-01-12"] });
    await series.change({ recurrence_id: "2026-01-19T09:00", scope: "all", starts_at: "2026-01-18" });
    expect(await series.list()).toEqual(["01-04 Choir", "01-18 Choir", "01-25 Choir"]);
    await series.change({ rrule: "FREQ=WEEKLY;BYDAY=FR;COUNT=2" });
    expect(await series.list()).toEqual(["01-09 Choir", "01-16 Choir"]);
    await series.change({ recurrence_id: "2026-01-16", scope: "all", rrule: null });
    expect(await series.list()).toEqual(["01-16 Choir"]);
  });

  test("changing the series as a whole leaves a moved first occurrence where it is", async () => {
    const series = await withEvent({ ...weekly, rrule: "FREQ=WEEKLY;COUNT=2" });
    await series.change({ recurrence_id: "2026-01-05T09:00", starts_at: "2026-01-06T15:00", title: "Solo" });
    await series.change({ ends_at: "2026-01-05T12:00", title: "Band" });
    expect(await series.list()).toEqual(["01-06T15 Solo", "01-12T09 Band"]);
  });

  test("a new rule takes away the changed occurrences that it no longer gives", async () => {
    const series = await withEvent(weekly);
    await series.change({ recurrence_id: "2026-01-12T09:00", title: "Solo" });
    await series.change({ recurrence_id: "2026-01-26T09:00", title: "Last" });
    await series.change({ rrule: "FREQ=WEEKLY;BYDAY=MO;COUNT=2" });
    expect(await series.list()).toEqual(["01-05T09 Choir", "01-12T09 Solo"]);
    await series.change({ rrule: "FREQ=WEEKLY;BYDAY=TU;COUNT=2" });
    expect(await series.list()).toEqual(["01-06T09 Choir", "01-13T09 Choir"]);
  });

  test("a date added before the start is not among those that follow it", async () => {
    const series = await withEvent({ ...weekly, rdates: ["2026-01-02T09:00"] });
    await series.remove({ recurrence_id: "2026-01-05T09:00", scope: "following" });
    expect(await series.list()).toEqual(["01-02T09 Choir"]);
  });

  test("saving over someone else's change is refused", async () => {
    const series = await withEvent(weekly);
    await series.change({ title: "Theirs", version: 1 });
    expect(
      (await school.api("PATCH", `/calendar-events/${series.eventId}`, { title: "Mine", version: 1 })).status,
    ).toBe(409);
  });

  test("custom fields are kept by both halves of a series, private ones too", async () => {
    const { ok, calendar } = await calendarWorkspace();
    const fields = [{ key: "room" }, { key: "pin", privacy: { mode: "mask", roles: ["owner"] } }];
    await ok("PATCH", "/collections/_events", { fields });
    const { add, between } = await calendar();
    const { id } = await add({ ...weekly, custom: { room: "B2", pin: "4711" } });
    const tail = await ok("PATCH", `/calendar-events/${id}`, {
      recurrence_id: "2026-01-19T09:00",
      scope: "following",
      title: "Band",
    });
    expect(tail.custom.values).toEqual({ room: "B2", pin: "4711" });
    const shown = await between("2026-01-01", "2026-02-01");
    expect(shown.map(({ extra }) => extra)).toEqual(Array(4).fill({ room: "B2" }));
  });

  test.each([
    ["FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,TH;COUNT=10", "Every 2 weeks on Tuesday and Thursday, 10 times"],
    ["FREQ=MONTHLY;BYDAY=-1TU", "Every month on the last Tuesday"],
    ["FREQ=MONTHLY;UNTIL=20261231", "Every month on the 31st, until Dec 31, 2026"],
    ["FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=-1", "Every year on the last day of March"],
    ["FREQ=MONTHLY;BYDAY=TU,WE;BYSETPOS=-1", null],
  ])("%s is put in plain words, or left as it is", (rule, words) => {
    const start = wallOf("2026-03-31");
    const repeat = ruleToRepeat(rule, start, "UTC");
    expect(repeat && describeRepeat(repeat, start, "en")).toBe(words);
    expect(repeat ? repeatToRule(repeat, start) : rule).toBe(rule);
  });

  test("the editor is given a rule's next dates", async () => {
    const rrule = encodeURIComponent("FREQ=MONTHLY;COUNT=3");
    expect(await school.ok("GET", `/calendar-events/preview?starts_at=2026-01-31&rrule=${rrule}`)).toEqual({
      dates: ["2026-01-31", "2026-03-31", "2026-05-31"],
      more: false,
    });
  });

  test("the dates shown while a series is edited are those that saving would give", async () => {
    const { eventId } = await withEvent({ ...weekly, rrule: "FREQ=WEEKLY;COUNT=5", exdates: ["2026-01-26"] });
    async function days(changes) {
      const query = new URLSearchParams({ recurrence_id: "2026-01-12T09:00", scope: "all", ...changes });
      return (await school.ok("GET", `/calendar-events/${eventId}/preview?${query}`)).dates.map((date) =>
        date.slice(5, 10),
      );
    }
    expect(await days({})).toEqual(["01-12", "01-19", "02-02"]);
    expect(await days({ starts_at: "2026-01-13T09:00" })).toEqual(["01-13", "01-20", "02-03"]);
    const rrule = "FREQ=WEEKLY;INTERVAL=2;COUNT=3";
    expect(await days({ rrule })).toEqual(["01-19", "02-02"]);
    expect(await days({ rrule, scope: "following" })).toEqual(["01-12", "02-09"]);
  });

  test("a series is not moved to a day that its rule cannot give", async () => {
    const rrule = "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=2";
    const payday = await withEvent({ starts_at: "2026-01-30T09:00", rrule });
    const { body } = await school.api("PATCH", `/calendar-events/${payday.eventId}`, { starts_at: "2026-01-22T09:00" });
    expect(body.fields.starts_at[0]).toMatch(/cannot follow it/);
    await payday.change({ starts_at: "2026-01-30T11:00" });
    expect(await payday.list()).toEqual(["01-30T11 Choir", "02-27T11 Choir"]);
  });
});

describe("layout", () => {
  const at = (starts_at, ends_at) => place({ starts_at, ends_at, all_day: starts_at.length === 10 }, "UTC");

  test("a month has 42 cells from the chosen weekday, and a banner wraps into the next week", () => {
    expect(periodOf("month", "2026-02-14", 1)).toMatchObject({ from: "2026-01-26", to: "2026-03-09" });
    expect(periodOf("month", "2026-02-14", 0).from).toBe("2026-02-01");
    const events = [at("2026-02-06T09:00:00Z", "2026-02-06T10:00:00Z"), at("2026-02-06", "2026-02-10")];
    expect(layOutRow(events, "2026-02-02")).toMatchObject([
      { column: 4, columns: 3, lane: 0, continued: false, continues: true },
      { column: 4, columns: 1, lane: 1 },
    ]);
    expect(layOutRow(events, "2026-02-09")).toMatchObject([
      { column: 0, columns: 2, continued: true, continues: false },
    ]);
  });

  test("overlaps stand side by side, and what is outside the hours is counted", () => {
    const hours = ["05-06", "09-11", "10-12", "12-13", "22-23"].map((each) => each.split("-"));
    const events = hours.map(([from, to]) => at(`2026-02-06T${from}:00:00Z`, `2026-02-06T${to}:00:00Z`));
    const { blocks, earlier, later } = layOutDay(events, "2026-02-06", { start_hour: 7, end_hour: 21 });
    expect(blocks).toMatchObject([
      { inset: 0, width: 0.5, top: 2 / 14, height: 2 / 14 },
      { inset: 0.5, width: 0.5 },
      { inset: 0, width: 1 },
    ]);
    expect([earlier, later]).toEqual([[events[0]], [events[4]]]);
  });
});
