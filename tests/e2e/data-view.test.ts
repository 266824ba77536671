import { beforeAll, describe, expect, test } from "vitest";
import { createCollection, listRecords, writeRecords } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { useApp } from "../support/app";
import { expectAccessible, intercept, useBrowser, visit } from "../support/browser";
import { activate, tabTo } from "../support/keyboard";
import { chooseFromMenu } from "../support/menu";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const HOUSES = ["Ash", "Birch", "Cedar"];

describe.skipIf(lacks("chromium"))("a data view", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);
  let school, path;

  beforeAll(async () => {
    school = await createTestWorkspace();
    path = `/admin/${school.slug}/collections/pupils`;
    const fields = [
      { key: "name", label: "Name" },
      { key: "house", label: "House", type: "select", options: HOUSES },
      { key: "boarder", label: "Boarder", type: "boolean" },
      { key: "joined", label: "Joined", type: "date" },
      { key: "note", label: "Note" },
    ];
    await createCollection.call(school.owner, { key: "pupils", name: "Pupils", fields });
    const rows = Array.from({ length: 120 }, (_, n) => ({
      values: {
        name: `Pupil ${String(n + 1).padStart(3, "0")}`,
        house: HOUSES[n % 3],
        boarder: n < 30,
        joined: `2026-0${(n % 4) + 1}-10`,
      },
    }));
    await inWorkspace(school.owner, (context) => writeRecords(context, "pupils", rows));
  });

  const button = (page, name) => page.getByRole("button", { name, exact: true });
  const shows = (page, text) => page.getByText(text, { exact: true }).waitFor();
  const firstRow = (page) => page.locator("tbody tr").first().innerText();

  async function openFilter(page, name) {
    await activate(button(page, "Filter"));
    await page.getByRole("option", { name }).waitFor();
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
    await page.getByRole("listbox").getByRole("option").filter({ hasText: /\d$/ }).first().waitFor();
  }

  test("is searched, sorted and paged by keyboard, and its address brings it back", async () => {
    const page = await browser.open(await school.member("editor"), path);
    await shows(page, "1–25 of 120");
    await expectAccessible(page);
    await page.keyboard.press("/");
    await page.keyboard.type("pupil 0");
    await shows(page, "1–25 of 111");
    await activate(button(page, "Name"));
    await page.locator("th[aria-sort=ascending]").waitFor();
    await page.keyboard.press("Enter");
    await expect.poll(() => firstRow(page)).toContain("Pupil 120");
    await activate(button(page, "Next page"));
    await shows(page, "26–50 of 111");
    await expect.poll(() => page.url()).toContain("page=2");

    const before = await firstRow(page);
    await visit(page, page.url());
    await shows(page, "26–50 of 111");
    expect(await firstRow(page)).toBe(before);

    await page.getByRole("searchbox").fill("nobody");
    await shows(page, "Nothing matches");
    await activate(button(page, "Clear search and filters"));
    await shows(page, "1–25 of 120");
    await page.getByLabel("Page size").selectOption("all");
    await shows(page, "1–120 of 120");
  });

  test("offers counted options from what the other filters leave, and shows filters as chips", async () => {
    const page = await browser.open(await school.member("viewer"), path);
    await openFilter(page, "Boarder");
    await page.keyboard.type("yes");
    await expect.poll(() => page.getByRole("listbox").getByRole("option").count()).toBe(1);
    await page.keyboard.press("Enter");
    await shows(page, "1–25 of 30");

    await openFilter(page, "House");
    expect((await page.getByRole("listbox").getByRole("option").allTextContents()).sort()).toEqual([
      "Ash 10",
      "Birch 10",
      "Cedar 10",
    ]);
    await page.keyboard.press("Enter");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await shows(page, "1–20 of 20");
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    await activate(button(page, "Remove the Boarder filter"));
    await shows(page, "1–25 of 80");
    await openFilter(page, "Joined");
    await page.getByLabel("From", { exact: true }).fill("2026-03-01");
    await activate(button(page, "Use this range"));
    await shows(page, "From Mar 1, 2026");
    await shows(page, "1–25 of 40");
  });

  test("selects a range with Shift, and acts on all that match except the unticked", async () => {
    const page = await browser.open(school.owner, `${path}?filter.house=Ash`);
    const tick = (number) => page.getByRole("checkbox", { name: `Select Pupil ${number}` });
    await tick("001").click();
    await tick("010").click({ modifiers: ["Shift"] });
    await shows(page, "4 selected");
    await activate(button(page, "Select all 40 that match"));
    await activate(tick("004"), "Space");
    await shows(page, "39 selected");
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);

    await activate(button(page, "Edit"));
    await activate(page.getByRole("combobox", { name: "Fields to change" }));
    await page.getByRole("option", { name: "Note" }).waitFor();
    await page.keyboard.type("Note");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await tabTo(page.getByRole("textbox", { name: "Note" }));
    await page.keyboard.type("Trip");
    await page.keyboard.press("Enter");
    await shows(page, "39 records changed");
    await expect.poll(() => firstRow(page)).toContain("Trip");
    const { data } = await listRecords.call(school.owner, { key: "pupils", filter: { note: "Trip" }, per_page: 100 });
    expect(data.filter(({ values }) => values.house === "Ash" && values.name !== "Pupil 004")).toHaveLength(39);
  });

  test("remembers its columns, its grid and a saved view, and follows the workspace's grid settings", async () => {
    const page = await browser.open(await school.member("admin"), `${path}?filter.house=Birch`);
    await activate(button(page, "Columns"));
    await chooseFromMenu(page, "Joined");
    await page.keyboard.press("Escape");
    await page.getByRole("columnheader", { name: "Joined" }).waitFor({ state: "detached" });
    await activate(button(page, "Views"));
    await chooseFromMenu(page, "Save this view");
    await page.getByRole("dialog").getByLabel("Name").fill("Birch house");
    await page.keyboard.press("Enter");
    await button(page, "Birch house").waitFor();

    await tabTo(page.getByRole("radio", { name: "Table" }));
    const remembered = page.waitForResponse(/preference/);
    await page.keyboard.press("ArrowRight", { delay: 50 });
    await remembered;
    await visit(page, `/admin/${school.slug}/settings/grids`);
    await page.getByLabel("Computer").selectOption("6");
    await page.keyboard.press("Control+s");
    await shows(page, "Grid settings saved");
    await expectAccessible(page);

    await visit(page, path);
    await shows(page, "1–12 of 120");
    const across = () =>
      page
        .getByRole("list", { name: "Pupils" })
        .evaluate((list) => getComputedStyle(list).gridTemplateColumns.split(" ").length);
    expect(await across()).toBe(6);
    await expectAccessible(page);
    await page.setViewportSize({ width: 375, height: 812 });
    expect(await across()).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await page.setViewportSize({ width: 1440, height: 900 });

    await activate(button(page, "Views"));
    await chooseFromMenu(page, "Birch house");
    await shows(page, "1–25 of 40");
    expect(await page.getByRole("columnheader").allInnerTexts()).not.toContain("Joined");
    await activate(page.getByRole("link", { name: "Pupil 002" }));
    await page.getByRole("heading", { name: "Pupil 002" }).waitFor();
  });

  test("keeps every letter of a search that is typed with pauses on a slow device", async () => {
    const page = await browser.open(school.owner, path);
    await shows(page, "1–25 of 120");
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.getByRole("searchbox").pressSequentially("pupil 117", { delay: 230 });
    expect(await page.getByRole("searchbox").inputValue()).toBe("pupil 117");
    await expect.poll(() => firstRow(page)).toContain("Pupil 117");
  });

  test("shows 2,000 rows under All, and exports 200 that are ticked", async () => {
    const { owner, slug } = await createTestWorkspace();
    await createCollection.call(owner, { key: "seats", name: "Seats", fields: [{ key: "name" }] });
    const rows = Array.from({ length: 2001 }, (_, n) => ({ values: { name: n < 201 ? "Stalls" : "Circle" } }));
    await inWorkspace(owner, (context) => writeRecords(context, "seats", rows));
    const page = await browser.open(owner, `/admin/${slug}/collections/seats?size=all`);
    // Selectors by role or text would search all 2,000 rows each time.
    const shown = page.locator("tbody tr");
    await shown.nth(1999).waitFor({ timeout: 90_000 });
    expect([await shown.count(), await page.locator("main").textContent()]).toEqual([
      2000,
      expect.stringContaining("1–2,000 of 2,001"),
    ]);

    await visit(page, `/admin/${slug}/collections/seats?size=all&search=Stalls`);
    const tick = (n) => shown.nth(n - 1).locator("[role=checkbox], input[type=checkbox]");
    await tick(1).click();
    for (const [count, refused] of [
      [200, false],
      [201, true],
    ]) {
      await tick(count).click({ modifiers: ["Shift"] });
      await page.locator("button[aria-haspopup=menu]", { hasText: "Export" }).click();
      const menu = page.locator("[role=menu]", { hasText: `${count} selected rows` });
      expect((await menu.textContent()).includes("Tick at most 200")).toBe(refused);
      await page.keyboard.press("Escape");
      await menu.waitFor({ state: "detached" });
    }
  });

  test("says why when it cannot load, and recovers", async () => {
    const page = await browser.open(await school.member("viewer"), `${path}?sort=gone`);
    await page.getByText("There is no field “gone”").waitFor();
    await intercept(page, "**/records?*", (route) => route.abort());
    await button(page, "Clear search and filters").click();
    await button(page, "Try again").waitFor();
    await page.unrouteAll();
    await button(page, "Try again").click();
    await shows(page, "1–25 of 120");
  });
});
