import { describe, expect, test } from "vitest";
import { newId } from "@/lib/core/ids";
import { createCollection } from "@/lib/modules/collections/server";
import { createRole, getWorkspace, listRoles, updateRole } from "@/lib/modules/team/server";
import { unscoped } from "@/lib/platform/db/client";
import { useApp } from "../support/app";
import { expectAccessible, intercept, useBrowser, visit } from "../support/browser";
import { activate, arrowTo, tabTo } from "../support/keyboard";
import { expectFocus } from "../support/focus";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("the admin shell", () => {
  const browser = useBrowser(useApp({ worker: false }));

  async function start(path, options?) {
    const workspace = await createTestWorkspace();
    const home = `/admin/${workspace.slug}`;
    return { ...workspace, home, page: await browser.open(workspace.owner, `${home}${path}`, options) };
  }

  async function chooseInMenu(page, button, item) {
    await activate(page.getByRole("button", { name: button }));
    await expectFocus(page.getByRole("menuitem").first());
    await arrowTo(page.getByRole("menu").locator("[role^=menuitem]", { hasText: item }));
    await page.keyboard.press("Enter");
  }

  test("the first Tab skips to the content, and / goes to the list's search", async () => {
    const { page } = await start("/media");
    await page.keyboard.press("Tab");
    await expectFocus(page.getByRole("link", { name: "Skip to content" }));
    await page.keyboard.press("Enter");
    await expectFocus(page.getByRole("main"));
    await page.keyboard.type("/a?/");
    expect(await page.locator(":focus").inputValue()).toBe("a?/");
  });

  test("a member switches workspace, and the sidebar shows that one's collections and their role's screens", async () => {
    const [ours, other] = [await createTestWorkspace(), await createTestWorkspace({ name: "Chess club" })];
    await createCollection.call(other.owner, { key: "players", name: "Players", fields: [{ key: "name" }] });
    await unscoped().member.create({
      data: { id: newId("mem"), workspace_id: other.id, user_id: ours.owner.id, role: "viewer" },
    });
    const page = await browser.open(ours.owner, `/admin/${ours.slug}/media`);
    await chooseInMenu(page, /Switch workspace/, "Chess club");
    await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Players" }).waitFor();

    await visit(page, `/admin/${other.slug}/settings/api-keys`);
    await page.getByRole("heading", { name: "You do not have access to this" }).waitFor();
    expect(await page.getByRole("link", { name: "API keys" }).count()).toBe(0);
    await expectAccessible(page);
    await visit(page, `/admin/${other.slug}/no/such/screen`);
    await page.getByRole("main").getByRole("heading", { name: "Nothing is here" }).waitFor();
  });

  test("a chosen theme wins over the system's, and is in the next page before any script runs", async () => {
    const { page, home } = await start("/media", { colorScheme: "light" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await chooseInMenu(page, /Account menu/, "Dark");
    await expect.poll(background).not.toBe(light);
    expect(await (await visit(page, `${home}/media`)).text()).toMatch(/<html[^>]* data-theme="dark"/);
    await chooseInMenu(page, /Account menu/, "Sign out");
    await page.waitForURL("**/sign-in");
  });

  test("on a phone the sidebar is a drawer, and controls are big enough to touch", async () => {
    const { page, home } = await start("/media", {
      viewport: { width: 375, height: 812 },
      hasTouch: true,
      isMobile: true,
    });
    const button = page.getByRole("button", { name: "Open the menu" });
    expect(await button.boundingBox()).toMatchObject({ width: 44, height: 44 });
    await activate(button);
    const drawer = page.getByRole("dialog", { name: "Menu" });
    await drawer.waitFor();
    await expectAccessible(page);
    await activate(drawer.getByRole("link", { name: "Campaigns" }));
    await page.waitForURL(`**${home}/campaigns`);
    await drawer.waitFor({ state: "detached" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("on a phone a list's toolbar takes two rows", async () => {
    const phone = { viewport: { width: 375, height: 812 }, hasTouch: true, isMobile: true };
    const { page } = await start("/settings/members", phone);
    await page.locator("tbody tr").waitFor();
    const { height } = await page.locator("[data-list] > div").first().boundingBox();
    expect(height).toBeLessThan(3 * 44);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("Back leaves a list that was opened past its last page", async () => {
    const { page, home } = await start("");
    await visit(page, `${home}/settings/members?page=9`);
    await page.locator("tbody tr").waitFor();
    await expect.poll(() => page.url()).not.toContain("page=");
    await page.goBack();
    await expect.poll(() => new URL(page.url()).pathname).toBe(home);
  });

  test("saving a role over a colleague's change says so first", async () => {
    const { page, home, owner } = await start("");
    const { id } = await createRole.call(owner, { name: "Desk", permissions: ["records.read"] });
    await visit(page, `${home}/settings/roles`);
    await activate(page.getByRole("button", { name: /^Edit.*Desk/ }));
    await updateRole.call(owner, { id, permissions: [] });
    await activate(page.getByRole("button", { name: "Save", exact: true }));
    await page.getByText("after you opened it").waitFor();
    expect((await listRoles.call(owner, {})).at(-1).permissions).toEqual([]);
  });

  test("signing out from the account page forgets the palette's recent items", async () => {
    const { page } = await start("");
    await page.keyboard.press("Control+k");
    await page.getByRole("option", { name: /^Members/ }).click();
    await page.waitForURL(/members/);
    const kept = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("recent")).length);
    expect(await kept()).toBe(1);
    await visit(page, "/account");
    await activate(page.getByRole("button", { name: "Sign out", exact: true }));
    await page.waitForURL(/sign-in/);
    expect(await kept()).toBe(0);
  });

  test("a form puts an error beside its field, keeps what was typed while offline, and saves on Ctrl-S", async () => {
    const { page, owner } = await start("/settings/general");
    const name = page.getByRole("textbox", { name: "Workspace name" });
    await tabTo(name);
    await page.keyboard.press("Backspace");
    await tabTo(page.getByRole("combobox", { name: "Time zone" }));
    await page.keyboard.press("Enter");
    await expectFocus(page.getByRole("combobox", { name: "Search" }));
    await page.keyboard.type("new york\n");
    await expectFocus(page.getByRole("combobox", { name: "Time zone" }));
    await page.keyboard.press("Control+s");
    await expectFocus(name);
    await page.getByRole("alert").getByText("This is required.").waitFor();
    await expectAccessible(page);

    await page.keyboard.type("Hill school");
    await intercept(page, "**/settings/general", (route) => route.abort());
    await page.keyboard.press("Control+s");
    await page.getByText("The server could not be reached.").waitFor();
    await page.unroute("**/settings/general");
    await page.keyboard.press("Control+s");
    await page.getByText("Settings saved.").waitFor();
    expect(await getWorkspace.call(owner, {})).toMatchObject({ name: "Hill school", time_zone: "America/New_York" });
    await page.getByText("Unsaved changes").waitFor({ state: "detached" });
  });

  test("leaving unsaved work asks first, by link, by Back and by the palette", async () => {
    const { page, home } = await start("/media");
    await activate(page.getByRole("link", { name: "Settings" }));
    const name = page.getByRole("textbox", { name: "Workspace name" });
    await tabTo(name);
    await page.keyboard.type("Unsaved");
    const question = page.getByRole("alertdialog", { name: "Discard your changes?" });
    async function stay() {
      await activate(question.getByRole("button", { name: "Keep editing" }));
      await question.waitFor({ state: "detached" });
      expect(await name.inputValue()).toBe("Unsaved");
    }

    await page.evaluate(() => history.back());
    await stay();
    await page.keyboard.press("Control+k");
    await page.keyboard.type("media\n");
    await stay();
    const link = page.getByRole("link", { name: "Campaigns" });
    await activate(link);
    await stay();
    await expectFocus(link);
    await page.keyboard.press("Enter");
    await activate(question.getByRole("button", { name: "Discard changes" }));
    await page.waitForURL(`**${home}/campaigns`);
  });
});
