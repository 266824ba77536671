import { describe, expect, test } from "vitest";
import { countNotifications, notify } from "@/lib/modules/notifications/server";
import { inWorkspace } from "@/lib/platform/context";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { activate, tabTo } from "../support/keyboard";
import { expectFocus } from "../support/focus";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const send = (actor, ...notices) =>
  inWorkspace(actor, async (context) => {
    for (const notice of notices) await notify(context, notice);
  });

/** Runs in the page, and keeps the text of every toast that was ever drawn. */
function recordToasts() {
  window.toasts = new Set();
  new MutationObserver(() => {
    for (const toast of document.querySelectorAll("[data-sonner-toast]")) window.toasts.add(toast.textContent);
  }).observe(document, { childList: true, subtree: true });
}

describe.skipIf(lacks("chromium"))("notifications", () => {
  const browser = useBrowser(useApp({ worker: false }));

  test("a job's notice shows as a toast on an open page, waits in the inbox, and links to its result", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/media`);
    await send(owner, {
      title: "Codes are ready",
      tone: "success",
      actions: [{ label: "See them", path: "/campaigns" }],
    });
    // Under the pointer a toast stays. It ends the page, so Tab has to pass it to come round to the bell.
    const toasts = page.getByRole("region", { name: /^Messages/ });
    await toasts.getByText("Codes are ready").hover();
    await tabTo(toasts.getByRole("button", { name: "Dismiss" }));
    await activate(page.getByRole("button", { name: "Notifications, 1 unread" }));
    const link = page.getByRole("dialog", { name: "Notifications" }).getByRole("link", { name: "See them" });
    await link.waitFor();
    await expectAccessible(page);
    await activate(link);
    await page.waitForURL(`**/admin/${slug}/campaigns`);
    await page.getByRole("button", { name: "Notifications", exact: true }).waitFor();
  });

  test("modals show one at a time, oldest first, outlive a reload, and are never toasts", async () => {
    const { owner, slug } = await createTestWorkspace();
    await send(
      owner,
      { title: "First", body: "Read this.", modal: true },
      { title: "Aside", modal: false },
      { title: "Second", modal: true, dismissible: false, close_label: "Understood" },
      { title: "Third", modal: true, actions: [{ label: "Later" }, { label: "Look", path: "/campaigns" }] },
    );
    const page = await browser.open(owner);
    await page.addInitScript(recordToasts);
    await visit(page, `/admin/${slug}/media`);
    const modal = page.getByRole("alertdialog");
    const title = () => modal.getByRole("heading").allTextContents();

    await expectFocus(modal.getByRole("button", { name: "Close" }));
    expect(await title()).toEqual(["First"]);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect.poll(title).toEqual(["Second"]);
    expect(await page.evaluate(() => [...window.toasts])).toEqual(["Aside"]);
    await expect.poll(async () => (await countNotifications.call(owner, {})).unread).toBe(3);

    await page.reload();
    await expectFocus(modal.getByRole("button", { name: "Understood" }));
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+k");
    await page.mouse.click(5, 5);
    expect(await title()).toEqual(["Second"]);
    await activate(modal.getByRole("button"));

    await expect.poll(title).toEqual(["Third"]);
    expect(await modal.getByRole("button", { name: "Close" }).count()).toBe(0);
    await activate(modal.getByRole("link", { name: "Look" }));
    await page.waitForURL(`**/admin/${slug}/campaigns`);
    expect(await modal.count()).toBe(0);
  });

  test("a server action's modal survives its redirect, and shows once", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/settings/general`);
    await activate(page.getByRole("button", { name: "Delete workspace" }));
    const box = page.getByRole("alertdialog").getByRole("textbox");
    await tabTo(box);
    const [, wanted] = /“(.*)”/.exec(await box.evaluate((input) => input.labels[0].textContent));
    await page.keyboard.type(`${wanted}\n`);

    const modal = page.getByRole("alertdialog", { name: /was deleted/ });
    await modal.waitFor();
    await page.waitForURL((url) => !url.pathname.includes(slug));
    await activate(modal.getByRole("button", { name: "Close" }));
    await visit(page, page.url());
    await expectAccessible(page);
    expect(await modal.count()).toBe(0);
  });
});
