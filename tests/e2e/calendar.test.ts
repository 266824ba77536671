import { describe, expect, test } from "vitest";
import { addDays, todayIn } from "@/lib/modules/calendar/schema";
import { calendarWorkspace, ics } from "../modules/calendar/support";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { serve } from "../support/http-server";
import { lacks } from "../support/needs";

async function pointIn(locator, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height * down];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

describe.skipIf(lacks("chromium"))("calendars", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);
  const elsewhere = { timezoneId: "Pacific/Auckland", viewport: { width: 1440, height: 1300 } };

  async function opened(events, query, device = {}) {
    const school = await calendarWorkspace({ time_zone: "America/New_York" });
    const calendar = await school.calendar();
    for (const event of events) await calendar.add(event);
    const page = await browser.open(school.owner, `/admin/${school.slug}/calendars/${calendar.id}${query}`, {
      ...elsewhere,
      ...device,
    });
    const march = async () =>
      (await calendar.between("2026-03-01", "2026-04-01")).map(({ starts_at, ends_at }) => `${starts_at} ${ends_at}`);
    return { page, march, dialog: page.getByRole("dialog"), chip: (name) => page.getByRole("button", { name }) };
  }

  test("a crowded month can be filtered, opened and moved through by keyboard", async () => {
    const talks = [9, 10, 11, 12].map((hour) => ({ title: `Talk ${hour}`, starts_at: `2026-03-13T${hour + 1}:00` }));
    const trip = { title: "Trip", starts_at: "2026-03-13", ends_at: "2026-03-17", category: "Away" };
    const { page, dialog, chip } = await opened([...talks, trip], "?date=2026-03-10");
    await chip("2 more on Friday, March 13").click();
    expect(await page.locator("[data-day]").count()).toBe(42);
    expect(
      await page
        .locator("[data-month]")
        .getByRole("button", { name: /^Trip, .*Mar 13.*Mar 17/ })
        .count(),
    ).toBe(2);
    await dialog.getByRole("button", { name: /^Talk 12/ }).click();
    await page.getByRole("dialog", { name: "Talk 12" }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    await chip(/^Friday, March 6,/).focus();
    for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await page.getByRole("dialog", { name: "Saturday, March 14" }).getByRole("button", { name: /^Trip/ }).waitFor();
    await page.keyboard.press("Escape");
    await chip("Away").click();
    await chip(/^Talk 9/).waitFor({ state: "detached" });
    await chip("Next").click();
    await page.waitForURL(/date=2026-04-01/);
    await page.goBack();
    await page.getByRole("heading", { name: "March 2026" }).waitFor();
    await page.setViewportSize({ width: 375, height: 812 });
    await page.getByRole("group", { name: "Sunday, March 15" }).getByRole("button", { name: /^Trip/ }).waitFor();
  });

  test("an editor drags out a series, moves one occurrence, and resizes and deletes the following", async () => {
    const early = { title: "Dawn run", starts_at: "2026-02-27T05:00" };
    const { page, march, dialog, chip } = await opened([early], "?view=week&date=2026-02-27");
    await chip("1 earlier").waitFor();
    await chip("Next").click();
    const at = (day, hour) => pointIn(page.locator(`[data-slots][data-day="2026-03-${day}"]`), (hour + 0.25 - 7) / 14);
    await chip("1 earlier").waitFor({ state: "detached" });
    await drag(page, await at("03", 9), await at("03", 10));
    await dialog.getByLabel("Title").fill("Choir");
    await dialog.getByLabel("Repeats").selectOption("WEEKLY");
    await dialog.getByLabel("Stops").selectOption("after");
    await dialog.getByLabel("Times").fill("3");
    await dialog.getByText("Every week on Tuesday, 3 times").waitFor();
    await dialog.getByRole("list", { name: "Next dates" }).getByText("Tue, Mar 17, 2026").waitFor();
    await expectAccessible(page);
    await dialog.getByRole("button", { name: "Add event" }).click();
    await dialog.waitFor({ state: "detached" });

    await chip(/^Choir/).waitFor();
    await drag(page, await at("03", 9), await at("04", 13));
    await dialog.getByRole("button", { name: "Change" }).click();
    await page.getByText(/^Moved to Wed, Mar 4/).waitFor();
    await chip("Next").click();
    await chip(/^Choir, Tue, Mar 10/).waitFor();
    await drag(page, await pointIn(page.locator("[data-grip]")), await at("10", 11.5));
    await dialog.getByRole("radio", { name: "This and the following events" }).click();
    await dialog.getByRole("button", { name: "Change" }).click();
    await expect
      .poll(march)
      .toEqual([
        "2026-03-04T18:00:00Z 2026-03-04T19:30:00Z",
        "2026-03-10T13:00:00Z 2026-03-10T16:00:00Z",
        "2026-03-17T13:00:00Z 2026-03-17T16:00:00Z",
      ]);
    await page.getByText(/^Moved to Tue, Mar 10/).waitFor();
    await chip(/^Choir/).press("Delete");
    await dialog.getByRole("radio", { name: "All events" }).click();
    await dialog.getByRole("button", { name: "Delete" }).click();
    await expect.poll(march).toHaveLength(1);
  });

  test("a finger that rests first moves, resizes and adds, and one that does not only scrolls", async () => {
    const choir = { title: "Choir", starts_at: "2026-03-03T09:00" };
    const tablet = { hasTouch: true, viewport: { width: 1180, height: 820 } };
    const { page, march, dialog, chip } = await opened([choir], "?view=week&date=2026-03-03", tablet);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
    const at = (day, hour) => pointIn(page.locator(`[data-slots][data-day="2026-03-${day}"]`), (hour + 0.25 - 7) / 14);
    async function holdAndDrag(from, to) {
      await touch("touchStart", from);
      await page.locator("[data-moving], .cal-chosen").first().waitFor({ state: "attached" });
      await touch("touchMove", [to[0], to[1] - 20]);
      await touch("touchMove", to);
      await touch("touchEnd");
    }
    await chip(/^Choir/).waitFor();
    await holdAndDrag(await at("03", 9), await at("02", 10));
    await page.getByText(/^Moved to Mon, Mar 2/).waitFor();
    await holdAndDrag(await pointIn(page.locator("[data-grip]")), await at("02", 12));
    await page.getByText(/^Moved to .*12:30/).waitFor();
    await holdAndDrag(await at("03", 8), await at("03", 10));
    expect(await dialog.getByLabel("Ends").inputValue()).toBe("2026-03-03T10:30");
    await page.keyboard.press("Escape");
    await dialog.waitFor({ state: "detached" });

    // With the page's timers stopped, a slow machine cannot turn the swipe into a hold.
    await page.clock.pauseAt(Date.now() + 3_600_000);
    const [x, y] = await at("02", 11);
    await touch("touchStart", [x, y]);
    for (const up of [40, 80, 120]) await touch("touchMove", [x, y - up]);
    await touch("touchEnd");
    await expect.poll(async () => (await at("02", 11))[1], { timeout: 10_000 }).toBeLessThan(y);
    expect(await march()).toEqual(["2026-03-02T15:00:00Z 2026-03-02T17:30:00Z"]);
  });

  test("an event is moved by keyboard and edited, and a file is imported", async () => {
    const { page, march, dialog, chip } = await opened(
      [{ title: "Fair", starts_at: "2026-03-10" }],
      "?date=2026-03-10",
    );
    await chip(/^Fair/).press("Alt+ArrowDown");
    await expect.poll(march, { timeout: 10_000 }).toEqual(["2026-03-17 2026-03-17"]);
    await page.getByText(/^Moved to/).waitFor();
    await page.keyboard.press("Enter");
    await dialog.getByRole("button", { name: "Edit" }).click();
    await dialog.getByLabel("Last day").fill("2026-03-19");
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect.poll(march).toEqual(["2026-03-17 2026-03-19"]);

    await page.getByRole("link", { name: "Sources" }).last().click();
    const buffer = Buffer.from(ics([["SUMMARY:Good", "DTSTART:20260301"], ["SUMMARY:Bad"]]));
    await page.getByLabel(/Drop an .ics file/).setInputFiles({ name: "a.ics", mimeType: "text/calendar", buffer });
    await page.getByText("1 added, 0 changed, 0 already here").waitFor();
    await page.getByText(/^Bad \(line 7\)/).waitFor();
  });

  test("a page's block works with and without script, and the DOM event reaches it and another website", async () => {
    const school = await calendarWorkspace();
    const display = { details: "panel", link_label: "Tickets", theme: { radius: 0 } };
    const calendar = await school.calendar({ public: true, display });
    const today = todayIn("UTC");
    await calendar.add({
      title: "Fair",
      starts_at: today,
      ends_at: addDays(today, 1),
      url: "https://a.example/",
      extra: { seats: 40 },
    });
    const blocks = [{ type: "calendar", data: { calendar: calendar.id } }];
    await school.ok("POST", "/pages", { slug: "events", title: "Events", published: true, blocks });
    const sitePage = `/w/${school.slug}/events`;

    const plain = await browser.open(null, undefined, { javaScriptEnabled: false });
    await plain.goto(sitePage);
    await plain.getByRole("link", { name: "Fair" }).waitFor();
    expect(await plain.content()).toContain('"@type":"Event"');

    const base = `${app.url}/w/${school.slug}/calendars`;
    const html = `<iframe src="${base}/${calendar.id}?embed=1" data-tungsten-calendar width="100%"></iframe><script src="${base}/embed.js"></script>`;
    const other = await serve((_request, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end(html),
    );
    const page = await browser.open(null, undefined, { colorScheme: "dark" });
    await page.addInitScript(() =>
      addEventListener("tungsten:event-selected", ({ detail }) => (window.chosen = detail)),
    );
    for (const address of [sitePage, other.url]) {
      await visit(page, address);
      const frame = page.frameLocator("iframe");
      await frame.getByRole("button", { name: /^Fair/ }).first().click();
      await frame.getByRole("region", { name: "Event details" }).getByRole("link", { name: "Tickets" }).waitFor();
      await expect
        .poll(() => page.evaluate(() => window.chosen))
        .toMatchObject({ title: "Fair", extra: { seats: 40 } });
      expect((await page.locator("iframe").boundingBox()).height).toBeGreaterThan(700);
      expect(await page.getByRole("link", { name: "Fair" }).count()).toBe(0);
      const ground = await frame.locator("[data-month]").evaluate((month) => getComputedStyle(month).backgroundColor);
      expect(ground === "rgb(255, 255, 255)", "light on the site's light page").toBe(address === sitePage);
    }
  });
});
