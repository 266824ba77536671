import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { addDays, todayIn } from "@/lib/modules/calendar/schema";
import { serveCalendar, updateCalendar } from "@/lib/modules/calendar/server";
import { loadSampleCalendar } from "@/lib/modules/calendar/server/sample";
import { refreshSubscriptions } from "@/lib/modules/calendar/server/subscriptions/refresh";
import { unscoped } from "@/lib/platform/db/client";
import { consume } from "@/lib/platform/rate-limit";
import { serve } from "../../support/http-server";
import { form, restClient } from "../../support/rest";
import { jobsDone, useWorker } from "../../support/worker";
import { calendarWorkspace, ics } from "./support";

process.env.OUTBOUND_ALLOW = "127.0.0.1";
useWorker();

const soon = addDays(todayIn("UTC"), 3);
const AROUND = `from=${addDays(soon, -3)}&to=${addDays(soon, 20)}`;

/** Asks as a visitor for what lies below a calendar's public page. */
async function visit(address, headers = {}) {
  const url = new URL(address, "http://127.0.0.1");
  const [, , workspace, , id, ...path] = url.pathname.split("/");
  const response = await serveCalendar(new Request(url, { headers }), { workspace, id }, path);
  return { status: response.status, headers: response.headers, text: await response.text() };
}

async function publicTexts({ slug }, { id }) {
  const paths = [`occurrences?${AROUND}`, "feed.ics"];
  return Promise.all(paths.map(async (path) => (await visit(`/w/${slug}/calendars/${id}/${path}`)).text));
}

describe("publishing", () => {
  test("visitors see a calendar only while it is public, and never its private events", async () => {
    const school = await calendarWorkspace();
    const calendar = await school.calendar();
    const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
      .png()
      .toBuffer();
    const image = await school.ok("POST", "/files", form({ file: new File([png], "a.png") }));
    await school.ok("PATCH", "/collections/_events", {
      fields: [{ key: "room" }, { key: "pin", privacy: { mode: "mask", roles: ["owner"] } }],
    });
    const hidden = await calendar.add({ title: "Secret", starts_at: soon, private: true, image_id: image.id });
    const custom = { room: "Attic", pin: "Sesame" };
    const { id } = await calendar.add({ starts_at: soon, rrule: "FREQ=DAILY;COUNT=3", image_id: image.id, custom });
    await school.ok("PATCH", `/calendar-events/${id}`, { recurrence_id: soon, title: "Secret", private: true });
    const base = `/w/${school.slug}/calendars/${calendar.id}`;
    for (const path of [`occurrences?${AROUND}`, "feed.ics", `images/${id}/${image.id}`])
      expect((await visit(`${base}/${path}`)).status).toBe(404);

    const editor = await school.member("editor");
    await expect(updateCalendar.call(editor, { id: calendar.id, public: true })).rejects.toThrow(/Publish/);
    await school.ok("PATCH", `/calendars/${calendar.id}`, { public: true });
    const [json, feed] = await publicTexts(school, calendar);
    expect(json + feed).not.toMatch(/Secret|Attic|Sesame/);
    const { occurrences } = JSON.parse(json).data;
    expect(occurrences).toMatchObject([{ editable: false }, { editable: false }]);
    expect(feed).toContain("EXDATE");
    expect((await visit(occurrences[0].image_url)).headers.get("content-type")).toBe("image/webp");
    expect((await visit(`${base}/images/${hidden.id}/${image.id}`)).status).toBe(404);
    expect((await school.api("DELETE", `/files/${image.id}`)).status).toBe(409);
    expect((await visit(`${base}/occurrences?from=2026-01-01&to=2026-04-12`)).text).toContain("at most 100 days");

    await school.ok("PATCH", `/calendars/${calendar.id}`, { public_custom_fields: true });
    const [withFields] = await publicTexts(school, calendar);
    expect([withFields.includes("Attic"), withFields.includes("Sesame")]).toEqual([true, false]);
    await school.ok("DELETE", `/calendars/${calendar.id}`);
    await school.ok("DELETE", `/files/${image.id}`);
  });

  test("a private feed link works for its own calendar until it is revoked", async () => {
    const school = await calendarWorkspace();
    const [calendar, other] = [await school.calendar(), await school.calendar()];
    await calendar.add({ title: "Secret", starts_at: soon, private: true });
    const { id, url } = await school.ok("POST", `/calendars/${calendar.id}/feeds`, { name: "Office" });
    const { text, headers } = await visit(url);
    expect(text).toContain("SUMMARY:Secret");
    expect((await visit(url, { "if-none-match": headers.get("etag") })).status).toBe(304);
    expect((await visit(url.replace(calendar.id, other.id))).status).toBe(404);
    expect(await school.ok("GET", `/calendars/${calendar.id}/feeds`)).toMatchObject([
      { last_used_at: expect.any(String) },
    ]);
    await school.ok("DELETE", `/calendar-feeds/${id}`);
    expect((await visit(url)).status).toBe(404);
  });

  test("the shortcode lists a public calendar's coming events, with Event JSON-LD, and nothing of another", async () => {
    const school = await calendarWorkspace({ time_zone: "Asia/Kolkata" });
    const title = "</script><img src=x onerror=alert(1)>";
    await (await school.calendar({ name: "Staff" })).add({ title: "Secret", starts_at: soon });
    const calendar = await school.calendar({ name: "Term dates", public: true });
    await calendar.add({ title, starts_at: `${soon}T18:00`, location: "Hall", rrule: "FREQ=MONTHLY" });
    const render = async (text) => (await school.ok("POST", "/shortcodes/render", { text })).html;
    const html = await render('[calendar name="term dates" view="week" limit="2"]');
    expect(html).not.toContain("<img");
    expect(html).toMatch(/<iframe src="[^"]*view=week"[^>]* hidden/);
    expect(html.match(/<li>/g)).toHaveLength(2);
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])[0]).toMatchObject({
      "@type": "Event",
      name: title,
      startDate: `${soon}T18:00:00+05:30`,
      location: { name: "Hall" },
    });
    expect(await render("[calendar]")).toContain(calendar.id);
    expect(await render('[calendar name="Staff"]')).toBe("");
  });
});

describe("providers", () => {
  async function withPeople() {
    const school = await calendarWorkspace();
    const { fields } = await school.ok("POST", "/collections", {
      key: "people",
      name: "People",
      fields: [
        { key: "name" },
        ...["away", "back", "born"].map((key) => ({ key, type: "date" })),
        { key: "check_up", type: "date", privacy: { mode: "mask", roles: ["owner"] } },
      ],
    });
    const values = { name: "Ana", away: addDays(soon, -40), back: soon, born: `1984${soon.slice(4)}`, check_up: soon };
    await school.ok("POST", "/collections/people/records", { values });
    const ids = Object.fromEntries(fields.map(({ key, id }) => [key, id]));
    const use = (settings, published = false) => ({
      provider: "collection",
      settings: { collection: "people", ...settings },
      published,
    });
    return { ...school, fields, ids, use };
  }

  test("records show on their dates, or every year, but never by a private field", async () => {
    const { ids, use, fields, ...school } = await withPeople();
    const providers = [use({ start: ids.away, end: ids.back }), use({ start: ids.born, repeat: "yearly" })];
    const calendar = await school.calendar({ providers });
    expect(await calendar.between(soon, soon)).toMatchObject([
      { title: "Ana", starts_at: addDays(soon, -40), ends_at: soon, editable: false },
      { title: "Ana", starts_at: soon, url: expect.stringContaining("/collections/people/rec_") },
    ]);
    const refused = await school.api("PATCH", `/calendars/${calendar.id}`, {
      providers: [use({ start: ids.check_up })],
    });
    expect(refused.body.message).toMatch(/private field/);
    const outsider = restClient(await school.apiKey(["calendars.read"]));
    expect((await outsider("GET", `/calendars/${calendar.id}/occurrences?${AROUND}`)).body.data).toEqual([]);

    const privacy = { mode: "mask", roles: ["owner"] };
    await school.ok("PATCH", "/collections/people", {
      fields: fields.map((each) => (each.key === "born" ? { ...each, privacy } : each)),
    });
    expect(await school.ok("GET", `/calendars/${calendar.id}/view?${AROUND}`)).toMatchObject({
      occurrences: [{ ends_at: soon }],
      notices: [expect.stringContaining("made private")],
    });
  });

  test("a birthday on 29 February shows on the 28th in other years", async () => {
    const { ids, use, ok, calendar } = await withPeople();
    await ok("POST", "/collections/people/records", { values: { name: "Leap", born: "2012-02-29" } });
    const { between } = await calendar({ providers: [use({ start: ids.born, repeat: "yearly" })] });
    for (const day of ["2027-02-28", "2028-02-29"])
      expect(await between(day, day)).toContainEqual(expect.objectContaining({ title: "Leap", starts_at: day }));
  });

  test("a provider is public only as an admin chose it", async () => {
    const { ids, use, ...school } = await withPeople();
    const calendar = await school.calendar({ public: true, providers: [use({ start: ids.back })] });
    expect((await publicTexts(school, calendar)).join()).not.toContain("Ana");
    const editor = await school.member("editor");
    const choose = (actor, ...providers) => updateCalendar.call(actor, { id: calendar.id, providers });
    await expect(choose(editor, use({ start: ids.back }, true))).rejects.toThrow(/Publish/);
    await choose(school.owner, use({ start: ids.back }, true));
    for (const text of await publicTexts(school, calendar))
      expect([text.includes("Ana"), text.includes("/admin/")]).toEqual([true, false]);
    await expect(choose(editor, use({ start: ids.born }, true))).rejects.toThrow(/Publish/);
    await choose(editor, use({ start: ids.back }, true), use({ start: ids.born }));
  });

  test("campaign windows and card expiries show, and visitors are not told whose card it is", async () => {
    const school = await withPeople();
    const rewards = [{ type: "coins", amount: 1 }];
    await school.ok("POST", "/campaigns", {
      name: "Spring",
      rewards,
      start_at: addDays(soon, 1),
      end_at: addDays(soon, 2),
    });
    await school.ok("POST", "/campaigns", { name: "Launch", rewards, start_at: `${addDays(soon, 3)}T10:00` });
    const size = { width_mm: 85.6, height_mm: 54, sides: { front: { elements: [] } } };
    const template = await school.ok("POST", "/card-templates", { name: "Card", collection: "people", ...size });
    await school.ok("POST", "/card-batches", { template: template.id, valid_until: soon });
    await jobsDone();
    const providers = ["campaigns", "card_expiries"].map((provider) => ({ provider, published: true }));
    const calendar = await school.calendar({ public: true, providers });
    expect(await calendar.between(soon, addDays(soon, 9))).toMatchObject([
      { title: "Ana’s card expires", starts_at: soon },
      { title: "Spring", starts_at: addDays(soon, 1), ends_at: addDays(soon, 2), all_day: true },
      { title: "Launch opens", all_day: false },
    ]);
    for (const text of await publicTexts(school, calendar))
      expect([text.includes("1 card expires"), text.includes("Ana")]).toEqual([true, false]);
  });
});

test("a subscription mirrors its feed on a schedule, and keeps its events when the feed fails", async () => {
  const school = await calendarWorkspace();
  const calendar = await school.calendar();
  const event = (uid, day = "20260310") => [`UID:${uid}`, `SUMMARY:${uid}`, `DTSTART;VALUE=DATE:${day}`];
  let feed = { status: 200, body: ics([event("a"), event("b"), event("c")], ["X-WR-CALNAME:Fixtures"]) };
  const server = await serve((request, response) => {
    const etag = `"${feed.status}-${feed.body.length}"`;
    if (request.headers["if-none-match"] === etag) response.writeHead(304).end();
    else response.writeHead(feed.status, { etag }).end(feed.body);
  });
  await calendar.add({ title: "Own", starts_at: "2026-03-01" });
  const { id } = await school.ok("POST", `/calendars/${calendar.id}/subscriptions`, { url: `${server.url}/hush.ics` });
  async function settled() {
    await jobsDone();
    const titles = (await calendar.between("2026-03-01", "2026-04-01")).map(({ title }) => title).join();
    return { ...(await school.ok("GET", `/calendar-subscriptions/${id}`)), titles };
  }
  async function refreshed(next) {
    feed = next;
    await school.ok("POST", `/calendar-subscriptions/${id}/refresh`);
    return settled();
  }
  expect(await settled()).toMatchObject({ status: "completed", name: "Fixtures", titles: "Own,a,b,c" });
  expect(JSON.stringify(await unscoped().calendarSubscription.findMany())).not.toContain("hush");
  const [kept] = await calendar.between("2026-03-10", "2026-03-11");
  expect((await school.api("DELETE", `/calendar-events/${kept.event_id}`)).status).toBe(409);
  expect(await refreshed(feed)).toMatchObject({ status: "completed", titles: "Own,a,b,c" });
  expect(await refreshed({ status: 503, body: "" })).toMatchObject({ status: "failed", titles: "Own,a,b,c" });
  expect(await refreshed({ status: 200, body: ics([event("a")]).slice(0, -15) })).toMatchObject({
    error: expect.stringContaining("stops before its end"),
    titles: "Own,a,b,c",
  });

  feed = { status: 200, body: ics([event("a", "20260320"), event("b", "nonsense")]) };
  await unscoped().calendarSubscription.update({ where: { id }, data: { next_refresh_at: new Date(0) } });
  expect(await unscoped().$queryRaw(refreshSubscriptions.due)).toEqual([{ workspace_id: school.id }]);
  await refreshSubscriptions.job.run({ actor: school.owner, attempt: 1 }, {});
  expect(await settled()).toMatchObject({ error: null, errors: [{ title: "b" }], titles: "Own,b,a" });
  await school.ok("DELETE", `/calendar-subscriptions/${id}`);
  expect(await calendar.starts("2026-03-01", "2026-04-01")).toEqual(["2026-03-01"]);
});

test("a subscription takes over an imported series whole, though it was split here", async () => {
  const school = await calendarWorkspace();
  const calendar = await school.calendar();
  const file = ics([["UID:a", "DTSTART;VALUE=DATE:20260310", "RRULE:FREQ=DAILY;COUNT=2"]]);
  await calendar.import(file);
  const [, { event_id, recurrence_id }] = await calendar.between("2026-03-01", "2026-04-01");
  await school.ok("PATCH", `/calendar-events/${event_id}`, { recurrence_id, scope: "following", title: "Band" });
  const { url } = await serve((_request, response) => response.end(file));
  await school.ok("POST", `/calendars/${calendar.id}/subscriptions`, { url });
  await jobsDone();
  expect(await calendar.between("2026-03-01", "2026-04-01")).toMatchObject(
    Array(2).fill({ event_id, editable: false }),
  );
});

test("a calendar takes only so many providers, subscriptions, links and visits", async () => {
  const school = await calendarWorkspace();
  const { id } = await school.calendar({ public: true });
  const rows = (count, columns) =>
    Array.from({ length: count }, (_, n) => ({
      id: id + n,
      workspace_id: school.id,
      calendar_id: id,
      name: "A",
      ...columns(n),
    }));
  const next_refresh_at = new Date("2999-01-01");
  await unscoped().calendarFeed.createMany({ data: rows(100, (n) => ({ token_hash: id + n })) });
  await unscoped().calendarSubscription.createMany({ data: rows(20, () => ({ url: "", host: "", next_refresh_at })) });
  const refusal = async (method, path, input) =>
    (await school.api(method, `/calendars/${id}${path}`, input)).body.message;
  const { url } = await serve((_request, response) => response.end());
  expect(await refusal("POST", "/feeds", { name: "B" })).toMatch(/at most 100/);
  expect(await refusal("POST", "/subscriptions", { url })).toMatch(/at most 20/);
  expect(await refusal("PATCH", "", { providers: Array(21).fill({ provider: "campaigns" }) })).toMatch(/20/);

  const feed = `/w/${school.slug}/calendars/${id}/feed.ics`;
  await Promise.all(
    Array.from({ length: 599 }, () => consume(`calendar:${school.id}:`, { attempts: 600, seconds: 60 })),
  );
  expect([(await visit(feed)).status, (await visit(feed)).status]).toEqual([200, 429]);
});

test("sample data loads once, and a calendar's display settings lie over its workspace's", async () => {
  const school = await calendarWorkspace();
  await loadSampleCalendar(school.owner);
  await loadSampleCalendar({ ...school.owner, locale: "ar" });
  const [sample, ...others] = await school.ok("GET", "/calendars");
  expect([sample.event_count, sample.public, others]).toEqual([9, false, []]);
  await school.ok("PUT", "/calendar-settings", { first_weekday: 0, theme: { radius: 2, event: "teal" } });
  const display = { views: ["week"], theme: { event: "#123456" } };
  expect((await school.ok("PATCH", `/calendars/${sample.id}`, { display })).resolved_display).toMatchObject({
    default_view: "week",
    first_weekday: 0,
    theme: { radius: 2, event: "#123456" },
  });
  expect((await school.api("PUT", "/calendar-settings", { theme: { font: "a; color: red" } })).status).toBe(422);
});
