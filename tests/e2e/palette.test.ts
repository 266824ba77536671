import { describe, expect, test } from "vitest";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { useApp } from "../support/app";
import { expectAccessible, intercept, useBrowser, visit } from "../support/browser";
import { tabTo } from "../support/keyboard";
import { expectFocus } from "../support/focus";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("the command palette", () => {
  const browser = useBrowser(useApp({ worker: false }));

  async function start(role = "owner") {
    const workspace = await createTestWorkspace();
    await createCollection.call(workspace.owner, { key: "people", name: "People", fields: [{ key: "name" }] });
    for (const name of ["Zoë Quill", "Xavier <b>Wu</b>"]) {
      await createRecord.call(workspace.owner, { key: "people", values: { name } });
    }
    const home = `/admin/${workspace.slug}`;
    const page = await browser.open(await workspace.member(role), `${home}/media`);
    const palette = page.getByRole("dialog", { name: "Command palette" });
    async function search(text = "", keys = "Control+k") {
      await page.keyboard.press(keys);
      await expectFocus(palette.getByRole("combobox"));
      await page.keyboard.type(text);
    }
    const options = () => palette.getByRole("option").allTextContents();
    const selected = () => palette.getByRole("option", { selected: true }).textContent();
    return { home, page, palette, search, options, selected };
  }

  test("goes to a screen from a few of its letters, and offers it first next time", async () => {
    const { home, page, palette, search, selected } = await start();
    await search("cmpgns");
    await page.keyboard.press("Enter");
    await page.waitForURL(`**${home}/campaigns`);
    await visit(page, `${home}/media`);
    await search();
    expect(await palette.getByRole("group", { name: "Recent" }).getByRole("option").count()).toBe(1);
    expect(await selected()).toMatch(/^Campaigns/);
  });

  test("wraps the arrow keys, and gives focus back", async () => {
    const { page, search, selected } = await start();
    const link = page.getByRole("link", { name: "Campaigns" });
    await tabTo(link);
    await search();
    await expectAccessible(page);
    await page.keyboard.press("ArrowUp");
    await expect.poll(selected).toMatch(/^Sign out/);
    await page.keyboard.press("ArrowDown");
    await expect.poll(selected).toMatch(/^Home/);
    await page.keyboard.press("Escape");
    await expectFocus(link);
  });

  test("finds a record on the server, and shows its name as text", async () => {
    const { home, page, search, selected } = await start();
    await search("xavier");
    await expect.poll(selected).toBe("Xavier <b>Wu</b> People");
    await page.keyboard.press("Enter");
    await page.waitForURL(`**${home}/collections/people/rec_*`);
  });

  test("shows commands without waiting for the server, whose slow reply never replaces a newer one", async () => {
    const { page, search, options } = await start();
    const held = [];
    await intercept(page, "**/search?q=*", (route) =>
      route.request().url().endsWith("quill") ? route.continue() : held.push(route),
    );
    await search("add people");
    expect(await options()).toEqual(["Add a record to People "]);
    await page.keyboard.press("Control+a");
    await page.keyboard.type("xavier");
    await expect.poll(() => held.at(-1)?.request().url()).toMatch(/xavier$/);
    await page.keyboard.press("Control+a");
    await page.keyboard.type("quill");
    await expect.poll(options).toEqual(["Zoë Quill People"]);
    await held
      .at(-1)
      .fulfill({ json: { data: [{ label: "Records", icon: "box", results: [{ title: "Late", path: "/" }] }] } });
    await expectAccessible(page);
    expect(await options()).toEqual(["Zoë Quill People"]);
  });

  test("offers a viewer nothing that they may not do", async () => {
    const { search, options } = await start("viewer");
    await search();
    const offered = (await options()).join("\n");
    expect(offered).toContain("People");
    expect(offered).not.toMatch(/Add a record|New campaign|API key|Audit/);
  });

  test("can be given another key, and have a section switched off", async () => {
    const { home, page, palette, search, options } = await start();
    await page.keyboard.press("?");
    await tabTo(page.getByRole("combobox", { name: "Open the palette with" }));
    await expectAccessible(page);
    await page.keyboard.press("ArrowDown");
    await tabTo(page.getByRole("checkbox", { name: "Actions" }));
    await page.keyboard.press("Space");
    await visit(page, `${home}/media`);
    await page.keyboard.press("Control+k");
    expect(await palette.count()).toBe(0);
    await search("campaign", "Control+p");
    expect(await options()).toEqual(["Campaigns Codes"]);
  });
});
