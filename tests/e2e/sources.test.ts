import { describe, expect, test } from "vitest";
import { remote, Reply } from "../modules/sources/support";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser } from "../support/browser";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const ROWS = [
  { id: 1, name: "Ana Silva", fee: 10.5, joined: "2026-01-05", team: { id: 7, title: "Otters" } },
  { id: 2, name: "Bo Lund", fee: 20, joined: "2026-02-11", team: { id: 7, title: "Otters" } },
  { id: 3, name: "Cy Okafor", fee: 4, joined: "soon", team: { id: 8, title: "Herons" } },
];

function members(url, request) {
  if (request.headers.authorization !== "Bearer open-sesame") return new Reply(401);
  return url.search ? { data: ROWS.slice(2), next: null } : { data: ROWS.slice(0, 2), next: "?page=2" };
}

describe.skipIf(lacks("chromium"))("remote sources", () => {
  const browser = useBrowser(useApp({ env: { OUTBOUND_ALLOW: "127.0.0.1" } }));

  test("an admin syncs an API into a collection, adds it up, and is asked before it is emptied", async () => {
    const { owner, slug } = await createTestWorkspace();
    const api = await remote(members);
    const page = await browser.open(owner, `/admin/${slug}/sources/new`);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const sees = (text) => page.getByText(text).first().waitFor();

    await page.getByRole("textbox", { name: "Address" }).fill(`${api.url}/swimmers`);
    await press("Fetch a sample");
    await sees("refused access (status 401)");
    await page.getByLabel("Sign-in").selectOption("bearer");
    await page.getByLabel("Token").fill("open-sesame");
    await press("Fetch a sample");
    expect(await page.getByLabel("Further pages").inputValue()).toBe("next_url");
    await press("Continue");
    await page.getByRole("switch", { name: /Make “team” a relation/ }).click();
    await expectAccessible(page);
    await press("Continue");
    await page.getByLabel("Name of the source").fill("Club system");
    await press("Save and sync");

    await press("See the report");
    await page.getByRole("dialog").getByText("This is not a valid date").waitFor();
    await page.keyboard.press("Escape");
    await expectAccessible(page);

    // The stored token is used without being sent to the browser.
    await press("More about this source");
    await page.getByRole("menuitem", { name: "Edit settings" }).click();
    expect(await page.getByLabel("Token").inputValue()).toBe("");
    await press("Fetch a sample");
    await press("Continue");
    await page.getByLabel("Field for joined").selectOption({ label: "Leave out" });
    await press("Continue");
    await press("Save and sync");
    await expect.poll(() => page.getByRole("row", { name: /Completed/ }).count(), { timeout: 30_000 }).toBe(2);

    await page.getByRole("link", { name: "Open collection" }).click();
    await sees("Synced from Club system");
    await press("Summaries");
    await page.getByRole("menuitemcheckbox", { name: "Sum" }).click();
    await page.keyboard.press("Escape");
    await sees("Sum 34.5");
    await expectAccessible(page);
    await page.getByRole("searchbox").fill("lund");
    await sees("Sum 20");

    await page.getByRole("link", { name: "Bo Lund" }).click();
    await page.getByRole("link", { name: "Edit", exact: true }).click();
    await sees("are read-only");
    expect(await page.locator("form label").allInnerTexts()).toEqual(["Joined"]);

    api.answer = () => ({ data: [] });
    await page.getByRole("main").getByRole("link", { name: "Swimmers" }).click();
    await press("Sync now");
    await sees("This data was fetched");
    await sees("Ana Silva");
    await press("Archive them");
    await page.getByRole("alertdialog").getByRole("button", { name: "Archive them" }).click();
    await sees("No records yet");
  });
});
