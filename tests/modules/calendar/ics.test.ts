import { readFileSync } from "node:fs";
import ICAL from "ical.js";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { isZoneName, MAX_EXCEPTIONS, namedZone } from "@/lib/modules/calendar/schema";
import { MAX_FILE_EVENTS } from "@/lib/modules/calendar/server/ics/read-ics";
import { WINDOWS_ZONES } from "@/lib/modules/calendar/server/ics/windows-zones";
import { lacks, samplePath } from "../../support/needs";
import { calendarWorkspace, ics, seen } from "./support";

const twoDays = ["DTSTART;VALUE=DATE:20260310", "RRULE:FREQ=DAILY;COUNT=2"];

let school;
beforeAll(async () => void (school = await calendarWorkspace()));

async function imported(contents, workspace = school) {
  const calendar = await workspace.calendar();
  return { ...calendar, report: await calendar.import(contents) };
}

async function expectRoundTrip(calendar, from, to) {
  const exported = await calendar.export();
  const copy = await imported(exported);
  expect(copy.report).toMatchObject({ errors: [], warnings: [] });
  expect(seen(await copy.between(from, to))).toEqual(seen(await calendar.between(from, to)));
  expect((await calendar.import(exported)).created).toBe(0);
  return exported;
}

describe.skipIf(lacks("samples")).each(["America/Los_Angeles", "Pacific/Auckland"])("a server in %s", (zone) => {
  const sample = (name) => readFileSync(samplePath("calendar", name));
  function moveServer() {
    const { TZ } = process.env;
    process.env.TZ = zone;
    onTestFinished(() => void (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
    expect(new Date(0).getTimezoneOffset()).toBe(zone === "Pacific/Auckland" ? -720 : 480);
  }

  test("gives each real export's occurrences, makes no copies, and exports the same ones", async () => {
    moveServer();
    for (const { file, from, to, starts, cancelled = [] } of JSON.parse(sample("expected.json"))) {
      const calendar = await imported(sample(file));
      const expected = starts.filter((start) => !cancelled.includes(start));
      expect(calendar.report, file).toMatchObject({ errors: [], warnings: [] });
      expect(await calendar.import(sample(file)), file).toMatchObject({ created: 0, updated: 0 });
      expect(await calendar.starts(from, to), file).toEqual(expected);
      expect(await calendar.starts(from.slice(0, 10), to.slice(0, 10)), file).toEqual(expected);
      const exported = await expectRoundTrip(calendar, "2012-01-01", "2027-01-01");
      if (file.includes("do_not_quote")) expect(exported).not.toContain('TZID="');
    }
  });

  test("gives the occurrences of RFC 5545's examples", async () => {
    moveServer();
    const compact = (text) => text.replace(/[-:]/g, "");
    for (const { name, dtstart, tzid, rrule, exdates, complete, firstUtc } of JSON.parse(
      sample("rfc5545-rrule.json"),
    )) {
      const left = exdates.map((date) => `EXDATE;TZID=${tzid}:${compact(date)}`);
      const calendar = await imported(ics([[`DTSTART;TZID=${tzid}:${compact(dtstart)}`, `RRULE:${rrule}`, ...left]]));
      const to = complete ? "2030-01-01" : new Date(Date.parse(firstUtc.at(-1)) + 1000).toISOString();
      expect(await calendar.starts("1990-01-01", to), name).toEqual(firstUtc);
      await expectRoundTrip(calendar, "1990-01-01", to);
    }
  });
});

test("the same event is read however the file was saved", async () => {
  const title = "Café ☕ مرحبا";
  const text = ics([["UID:a", `SUMMARY:${title}`, "DTSTART:20260310T090000Z", "DURATION:PT1H30M"]]);
  const bytes = Buffer.from(text);
  const inCup = bytes.indexOf("☕") + 1;
  const variants = {
    lf: text.replaceAll("\r\n", "\n"),
    cr: text.replaceAll("\r\n", "\r"),
    blank_lines: text.replaceAll("\r\n", "\r\n\r\n"),
    bom: `\ufeff${text}`,
    utf16: Buffer.from(`\ufeff${text}`, "utf16le"),
    lower_case: text.replace(/^[A-Z]+:(VEVENT|VCALENDAR)?/gm, (name) => name.toLowerCase()),
    no_last_line_ending: text.trimEnd(),
    folded_in_a_character: Buffer.concat([bytes.subarray(0, inCup), Buffer.from("\r\n\t"), bytes.subarray(inCup)]),
  };
  for (const [name, contents] of Object.entries(variants)) {
    expect(await (await imported(contents)).between("2026-03-10", "2026-03-10"), name).toMatchObject([
      { title, starts_at: "2026-03-10T09:00:00Z", ends_at: "2026-03-10T10:30:00Z", all_day: false },
    ]);
  }
  const legacy = await imported(Buffer.from(text.replace(title, "Café"), "latin1"));
  expect(await legacy.between("2026-03-01", "2026-04-01")).toMatchObject([{ title: "Café" }]);
  expect(legacy.report.warnings).toMatchObject([{ title: "Café", message: expect.stringContaining("not in UTF-8") }]);
});

test("an unreadable event is reported by its line, and the rest come in", async () => {
  const event = (title, ...lines) => [`SUMMARY:${title}`, ...lines];
  const start = "DTSTART:20260310T090000Z";
  const file = ics([
    event("Good", start, "this is no property", "BEGIN:VALARM", "SUMMARY:Alarm", "DURATION:P9D", "END:VALARM"),
    event("No such day", "DTSTART:20260230T090000Z"),
    event("No start"),
    event("Backwards", start, "DTEND:20260310T080000Z"),
    event("Never", start, "RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30"),
    event("Flood", start, "RRULE:FREQ=SECONDLY"),
    event("Typo", start, "RRULE:FREQ=DAILY;INTERVAL=0"),
    event("Open quote", 'DTSTART;TZID="Oops:20260310T090000'),
    event("Also good", "DTSTART;TZID=Mars/Olympus:20260311T090000"),
  ]);
  const calendar = await imported(file);
  expect(calendar.report).toMatchObject({
    created: 2,
    rejected: 7,
    warnings: [{ message: expect.stringContaining("Mars/Olympus") }],
  });
  expect(calendar.report.errors[0]).toEqual({ line: 12, title: "No such day", message: expect.any(String) });
  const reasons = [/20260230/, /no start/, /ends before/, /never matches/, /10,000/, /INTERVAL=0/, /DTSTART/];
  expect(calendar.report.errors.map(({ message }) => message)).toEqual(
    reasons.map((each) => expect.stringMatching(each)),
  );
  expect(await calendar.between("2026-03-01", "2026-04-01")).toMatchObject([
    { title: "Good", ends_at: "2026-03-10T09:00:00Z" },
    { title: "Also good" },
  ]);
  const cut = await imported(file.slice(0, file.indexOf("DTSTART:20260230")));
  expect(cut.report).toMatchObject({ created: 1, rejected: 1 });
  expect(cut.report.warnings[0].message).toMatch(/stops before its end/);
});

test("a file that is no calendar, is too large or has nothing readable is refused with the reason", async () => {
  const calendar = await school.calendar();
  const refusal = async (contents) => {
    const { status, body } = await calendar.tryImport(contents);
    return `${status} ${body.message}`;
  };
  const padded = (size) => ics([]).padEnd(size, "x");
  const start = "DTSTART:20260310T090000Z";
  const dates = Array.from({ length: MAX_EXCEPTIONS + 1 }, (_, day) => `EXDATE:${2030 + day}0310T090000Z`);
  expect(await refusal("<html>Sign in</html>")).toMatch(/^422 .*not a calendar file/);
  expect(await refusal("")).toMatch(/^4\d\d /);
  expect(await refusal(padded(20 * 1024 * 1024 + 1))).toMatch(/^413 .*20 MB/);
  expect(await calendar.import(padded(20 * 1024 * 1024))).toMatchObject({ created: 0 });
  expect(await refusal(ics([[start, "RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"]]))).toMatch(/^422 .*never matches/);
  expect(await refusal(ics([[start, "RRULE:FREQ=YEARLY", ...dates]]))).toMatch(/^422 .*5,000/);
  expect(await refusal(ics(Array(MAX_FILE_EVENTS + 1).fill([])))).toMatch(/^413 .*50,000/);
  expect(await refusal(ics([], Array(200_000).fill("BEGIN:VTODO")))).toMatch(/^413 .*200,000/);
  const { warnings } = await calendar.import(ics([[start, `LOCATION:${"x".repeat(1001)}`]]));
  expect(warnings[0].message).toMatch(/place was cut to 1,000/);
});

test("events without a UID, or all with the same one, come in once each", async () => {
  const day = (date, ...lines) => ["SUMMARY:Match", `DTSTART;VALUE=DATE:202603${date}`, ...lines];
  const file = ics([day(10), day(11), day(12, "UID:same"), day(13, "UID:same")]);
  const calendar = await imported(file);
  expect(await calendar.import(file)).toMatchObject({ created: 0, unchanged: 4 });
  expect(await calendar.starts("2026-03-01", "2026-04-01")).toHaveLength(4);

  const revised = await imported(ics([day(20, "UID:a", "SEQUENCE:2"), day(10, "UID:a", "SEQUENCE:1")]));
  expect(await revised.starts("2026-03-01", "2026-04-01")).toEqual(["2026-03-20"]);
});

test("a later file changes its events and keeps what was added here", async () => {
  const series = (title) => [
    "UID:a",
    `SUMMARY:${title}`,
    "DTSTART;TZID=Europe/Berlin:20260302T090000",
    "RRULE:FREQ=DAILY;COUNT=3",
  ];
  const calendar = await imported(ics([series("Old")]));
  const [{ event_id }] = await calendar.between("2026-03-01", "2026-04-01");
  await school.ok("PATCH", `/calendar-events/${event_id}`, { color: "teal" });
  expect(await calendar.import(ics([series("New")]))).toMatchObject({ created: 0, updated: 1 });
  const alone = ["UID:a", "SUMMARY:Moved", "RECURRENCE-ID:20260303T080000Z", "DTSTART:20260303T150000Z"];
  expect(await calendar.import(ics([alone]))).toMatchObject({ created: 0, updated: 1 });
  expect(await calendar.between("2026-03-01", "2026-04-01")).toMatchObject([
    { title: "New", color: "teal" },
    { title: "Moved", starts_at: "2026-03-03T15:00:00Z" },
    { title: "New" },
  ]);
  expect(await (await imported(ics([alone]))).starts("2026-03-01", "2026-04-01")).toEqual(["2026-03-03T15:00:00Z"]);
});

test("a later file does not publish an event or an occurrence that was made private here", async () => {
  const file = (place) =>
    ics(["a", "b"].map((uid) => [`UID:${uid}`, `SUMMARY:${uid}`, `LOCATION:${place}`, ...twoDays]));
  const calendar = await imported(file("Hall"));
  const shown = await calendar.between("2026-03-01", "2026-04-01");
  const [a, b] = ["a", "b"].map((uid) => `/calendar-events/${shown.find(({ title }) => title === uid).event_id}`);
  await school.ok("PATCH", a, { private: true });
  await school.ok("PATCH", b, { private: true, recurrence_id: "2026-03-11" });
  expect(await calendar.import(file("Gym"))).toMatchObject({ updated: 2 });
  expect(await school.ok("GET", a)).toMatchObject({ location: "Gym", private: true });
  expect(await school.ok("GET", `${b}?recurrence_id=2026-03-10`)).toMatchObject({ private: false });
  expect(await school.ok("GET", `${b}?recurrence_id=2026-03-11`)).toMatchObject({ location: "Gym", private: true });
});

describe("a series that is split", () => {
  const series = (place, count = 4) => [
    "UID:a",
    "SUMMARY:Choir",
    `LOCATION:${place}`,
    "DTSTART:20260302T090000Z",
    `RRULE:FREQ=WEEKLY;COUNT=${count}`,
  ];
  const change = (day, range = "") => [
    "UID:a",
    "SUMMARY:Late",
    `RECURRENCE-ID${range}:202603${day}T090000Z`,
    `DTSTART:202603${day}T150000Z`,
  ];
  const list = async (calendar) =>
    (await calendar.between("2026-03-01", "2026-04-01")).map(({ starts_at, title, location }) =>
      `${starts_at.slice(8, 13)} ${title} ${location}`.trim(),
    );
  async function split(calendar, day, changes) {
    const [{ event_id, recurrence_id }] = await calendar.between(`2026-03-${day}`, `2026-03-${day}`);
    return school.ok("PATCH", `/calendar-events/${event_id}`, { recurrence_id, scope: "following", ...changes });
  }

  test("here keeps its edits under the same file, and takes a changed one part by part", async () => {
    const calendar = await imported(ics([series("Hall")]));
    const tail = await split(calendar, 16, { title: "Band", private: true, color: "teal" });
    await split(calendar, 23, { title: "Solo" });
    const edited = ["02T09 Choir Hall", "09T09 Choir Hall", "16T09 Band Hall", "23T09 Solo Hall"];
    expect(await calendar.import(ics([series("Hall")]))).toMatchObject({ created: 0, updated: 0, unchanged: 1 });
    expect(await list(calendar)).toEqual(edited);
    expect(await calendar.import(await calendar.export())).toMatchObject({ created: 0 });
    expect(await list(calendar)).toEqual(edited);

    expect(await calendar.import(ics([series("Gym", 5)]))).toMatchObject({ created: 0, updated: 1 });
    expect(await list(calendar)).toEqual(["02", "09", "16", "23", "30"].map((day) => `${day}T09 Choir Gym`));
    expect(await school.ok("GET", `/calendar-events/${tail.id}`)).toMatchObject({ private: true, color: "teal" });
    await calendar.import(ics([change(30)]));
    expect((await list(calendar)).slice(3)).toEqual(["23T09 Choir Gym", "30T15 Late"]);
    await calendar.import(ics([series("Gym", 2)]));
    expect(await list(calendar)).toEqual(["02T09 Choir Gym", "09T09 Choir Gym"]);
  });

  test("by the file follows a later file that moves the split or drops it, and stays private", async () => {
    const onward = (day) => ics([series("Hall"), change(day, ";RANGE=THISANDFUTURE")]);
    const calendar = await imported(onward(16));
    expect(calendar.report.created).toBe(1);
    const [{ event_id }] = await calendar.between("2026-03-02", "2026-03-02");
    await school.ok("PATCH", `/calendar-events/${event_id}`, { private: true });
    await calendar.import(onward("09"));
    expect(await list(calendar)).toEqual(["02T09 Choir Hall", "09T15 Late", "16T15 Late", "23T15 Late"]);
    const [second] = await calendar.between("2026-03-09", "2026-03-09");
    expect(await school.ok("GET", `/calendar-events/${second.event_id}`)).toMatchObject({ private: true });
    await calendar.import(ics([series("Hall")]));
    expect(await list(calendar)).toEqual(["02", "09", "16", "23"].map((day) => `${day}T09 Choir Hall`));
  });
});

test("a file's own zone can have a long history, but only so many changes and rules at once", async () => {
  const part = (year, month, to, end) => [
    "BEGIN:STANDARD",
    `DTSTART:${year}${month}01T020000`,
    "TZOFFSETFROM:+0100",
    `TZOFFSETTO:${to}`,
    `RRULE:FREQ=YEARLY;BYMONTH=${+month};BYDAY=1SU;${end}`,
    "END:STANDARD",
  ];
  const file = (parts, count = 1) =>
    ics(
      Array.from({ length: count }, (_, uid) => [
        `UID:${uid}`,
        "DTSTART;TZID=Own:20260110T120000",
        "RRULE:FREQ=MONTHLY;INTERVAL=6",
      ]),
      ["BEGIN:VTIMEZONE", "TZID:Own", ...parts.flat(), "END:VTIMEZONE"],
    );
  const history = Array.from({ length: 250 }, (_, age) => [
    part(2026 - 2 * age, "04", "+0200", "COUNT=1"),
    part(2025 - 2 * age, "10", "+0100", "COUNT=2"),
  ]).flat();
  const calendar = await imported(file(history));
  expect(await calendar.starts("2026-01-01", "2028-01-01")).toEqual(
    ["2026-01-10T11", "2026-07-10T10", "2027-01-10T11", "2027-07-10T11"].map((hour) => `${hour}:00:00Z`),
  );
  const standing = (count) => Array(count).fill(part(2000, "04", "+0200", ""));
  expect((await imported(file(standing(12)))).report.warnings).toEqual([]);
  for (const parts of [standing(13), [...history, part(1400, "04", "+0200", "COUNT=1")]])
    expect((await imported(file(parts))).report.warnings[0].message).toMatch(/“Own”.*no usable definition/);
  expect((await calendar.tryImport(file(history, 1001))).body.message).toMatch(/takes too long/);
});

test("a calendar's own export does not copy its providers' events", async () => {
  const { ok, calendar } = await calendarWorkspace();
  const start_at = new Date().toISOString().slice(0, 10);
  await ok("POST", "/campaigns", { name: "Launch", start_at, rewards: [{ type: "coins", amount: 1 }] });
  const own = await calendar({ providers: [{ provider: "campaigns", settings: {} }] });
  expect(await own.import(await own.export())).toMatchObject({ created: 0, unchanged: 1 });
});

test("a million parameters are refused, and a date left out 200,000 times is read once", async () => {
  const start = "DTSTART:20260310T090000Z";
  const calendar = await imported(
    ics([
      [`DTSTART;A=":"${";B=1".repeat(1_000_000)}:20260310T090000Z`],
      [start, "RRULE:FREQ=MINUTELY;COUNT=2", ...Array(40).fill(`EXDATE:${Array(5000).fill("20260311")}`)],
      [start, `DESCRIPTION;ALTREP="data:text/html,${"x".repeat(5000)}":Bring: "boots"`],
    ]),
  );
  expect(calendar.report).toMatchObject({ created: 2, errors: [{ message: expect.stringContaining("DTSTART") }] });
  const shown = await calendar.between("2026-03-01", "2026-04-01");
  expect(shown.map(({ description }) => description).sort()).toEqual(["", "", 'Bring: "boots"']);
});

test("reading a file stops after 60 seconds of work, and a window after 15", async () => {
  const calendar = await imported(ics([twoDays]));
  const clock = vi.spyOn(performance, "now");
  onTestFinished(() => clock.mockRestore());
  /** Between any two looks at the clock. */
  function spend(seconds) {
    let now = 0;
    clock.mockImplementation(() => (now += seconds * 1000));
  }
  spend(15);
  expect(await calendar.starts("2026-03-01", "2026-04-01")).toHaveLength(2);
  spend(15.001);
  expect((await calendar.tryBetween("2026-03-01", "2026-04-01")).body.message).toMatch(/takes too long/);
  spend(60);
  expect(await calendar.import(ics([]))).toMatchObject({ created: 0 });
  spend(60.001);
  expect((await calendar.tryImport(ics([]))).body.message).toMatch(/takes too long/);
});

test("floating times follow the file's zone or the workspace's, and all-day events follow neither", async () => {
  const tokyo = await calendarWorkspace({ time_zone: "Asia/Tokyo" });
  const events = [["DTSTART:20260310T120000"], ["DTSTART;VALUE=DATE:20260310", "DTEND;VALUE=DATE:20260313"]];
  const calendar = await imported(ics(events), tokyo);
  expect(await calendar.between("2026-03-10", "2026-03-11")).toMatchObject([
    { starts_at: "2026-03-10", ends_at: "2026-03-12", all_day: true },
    { starts_at: "2026-03-10T03:00:00Z" },
  ]);
  expect(await calendar.starts("2026-03-13", "2026-03-14")).toEqual([]);
  expect(await calendar.export()).toContain("DTEND;VALUE=DATE:20260313");
  expect(await calendar.export()).toContain("X-WR-TIMEZONE:Asia/Tokyo");
  await calendar.add({ starts_at: "2026-04-01T09:00", time_zone: "UTC", rrule: "FREQ=DAILY" });
  expect(await calendar.export(), "which would move a series in UTC").not.toContain("X-WR-TIMEZONE");
  const named = await imported(ics(events, ["X-WR-TIMEZONE:America/New_York"]), tokyo);
  expect(await named.starts("2026-03-10", "2026-03-12")).toEqual(["2026-03-10", "2026-03-10T16:00:00Z"]);
});

test("periods, whole days left out, nominal days and changes to this and future occurrences survive export", async () => {
  const zone = "TZID=W. Europe Standard Time";
  const calendar = await imported(
    ics([
      [
        "UID:a",
        "SUMMARY:A",
        `DTSTART;${zone}:20260326T090000`,
        "DURATION:PT1H",
        "RRULE:FREQ=DAILY;UNTIL=20260330",
      ].concat("EXDATE;VALUE=DATE:20260327", "RDATE;VALUE=PERIOD:20260301T100000Z/PT3H"),
      [
        "UID:a",
        "SUMMARY:B",
        `RECURRENCE-ID;RANGE=THISANDFUTURE;${zone}:20260329T090000`,
        `DTSTART;${zone}:20260329T110000`,
      ],
      ["UID:c", "SUMMARY:C", "DTSTART;TZID=/mozilla.org/20050126_1/Europe/Berlin:20260328T120000", "DURATION:P1D"],
    ]),
  );
  const shown = await calendar.between("2026-03-01", "2026-05-01");
  expect(
    shown.map(({ title, starts_at, ends_at }) => `${title} ${starts_at.slice(8, 13)} ${ends_at.slice(8, 13)}`),
  ).toEqual(["A 01T10 01T13", "A 26T08 26T09", "A 28T08 28T09", "C 28T11 29T10", "B 29T09 29T10", "B 30T09 30T10"]);
  await expectRoundTrip(calendar, "2026-03-01", "2026-05-01");
});

test("text stays text in an export, in lines of at most 75 octets", async () => {
  const calendar = await school.calendar({ name: "A\nEND:VCALENDAR" });
  const description = `a;b,c\\n\nEND:VEVENT\n${"مرحبا 🎉 ".repeat(30)}<b>x</b>`;
  await calendar.add({ starts_at: "2026-03-10", description, category: "Art, craft", color: "#12ab34" });
  const exported = await expectRoundTrip(calendar, "2026-03-01", "2026-04-01");
  expect(Math.max(...exported.split("\r\n").map((line) => Buffer.byteLength(line)))).toBe(75);
  const [event] = new ICAL.Component(ICAL.parse(exported)).getAllSubcomponents("vevent");
  expect(event.getFirstPropertyValue("description")).toBe(description);

  const html = ["DTSTART:20260310", 'DESCRIPTION:<b>Bring</b> a <a href="https://a.example/map">map</a><br>Thanks'];
  const google = await imported(ics([html], ["PRODID:-//Google Inc//Google Calendar 70.9054//EN"]));
  const [shown] = await google.between("2026-03-01", "2026-04-01");
  expect(shown.description).toBe("Bring a map (https://a.example/map)\nThanks");
});

test("another program that reads an export's zones finds the same offsets", async () => {
  expect([...WINDOWS_ZONES.values()].filter((name) => !isZoneName(name))).toEqual([]);
  for (const time_zone of [
    "America/New_York",
    "Australia/Lord_Howe",
    "America/Sao_Paulo",
    "Africa/Cairo",
    "Asia/Kolkata",
  ]) {
    const calendar = await school.calendar();
    await calendar.add({ starts_at: "2005-01-05T12:00", time_zone, rrule: "FREQ=WEEKLY" });
    const file = new ICAL.Component(ICAL.parse(await calendar.export()));
    const zone = new ICAL.Timezone(file.getFirstSubcomponent("vtimezone"));
    for (let noon = Date.UTC(2005, 0, 5, 12); noon < Date.UTC(2035, 0); noon += 11 * 86_400_000) {
      const offset = zone.utcOffset(ICAL.Time.fromJSDate(new Date(noon), true)) * 1000;
      if (namedZone(time_zone).offsetAt(noon - offset) !== offset)
        expect.fail(`${time_zone} ${new Date(noon).toJSON()}`);
    }
  }
});
