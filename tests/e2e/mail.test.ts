import { describe, expect, test } from "vitest";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { getEmailTemplate } from "@/lib/modules/mail/server";
import { joinByLink, newEmail } from "../support/accounts";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { linkIn, useSmtp } from "../support/smtp";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("email", () => {
  const mail = useSmtp();
  const browser = useBrowser(useApp({ env: () => mail.env }));
  const press = (page, name, within = page) => within.getByRole("button", { name, exact: true }).click();
  const pathIn = (message, part) => new URL(linkIn(message, part)).pathname;

  test("an editor rewords the invitation, cannot drop its link, and resets it", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/email/templates/invitation`);
    const body = page.getByRole("textbox", { name: "Body" });
    await body.fill("Come and join us: ");
    await press(page, "Save");
    await page.getByText("The body must keep {link}").waitFor();

    await body.press("End");
    await page.getByRole("button", { name: /^\{link\}/ }).click();
    await page.getByLabel("Subject").fill("A note from ");
    await page.getByRole("button", { name: /^\{inviter\}/ }).click();
    await page.getByText("A note from Mateo Quiñones").waitFor();
    await page.frameLocator("iframe").getByRole("link", { name: "https://example.org/sample-link" }).waitFor();
    await press(page, "Save");
    await page.getByText("Customised").waitFor();
    await press(page, "Send me a test");
    expect((await mail.smtp.mailTo(`${owner.id}@example.com`)).subject).toBe("Test: A note from Mateo Quiñones");

    await press(page, "Reset to default");
    await press(page, "Reset to default", page.getByRole("alertdialog"));
    await expect.poll(() => page.getByLabel("Subject").inputValue()).toBe("");
    await press(page, "Edit the default");
    await body.getByText("Accept the invitation").waitFor();
    await body.press("Control+End");
    await body.pressSequentially(" Thanks.");
    await press(page, "Save");
    await page.getByText("Customised").waitFor();
    expect((await getEmailTemplate.call(owner, { key: "invitation" })).body.en).toMatch(/href="\{link\}"[^]*Thanks\./);
  });

  test("a secretary writes a template and sends it to ticked records, and one of them unsubscribes", async () => {
    const { owner, slug } = await createTestWorkspace();
    await createCollection.call(owner, {
      key: "people",
      name: "People",
      fields: [{ key: "name" }, { key: "email", type: "email" }],
    });
    const people = ["Ana", "Bo", "Cy"].map((name) => ({ name, email: newEmail() }));
    for (const values of people) await createRecord.call(owner, { key: "people", values });
    const page = await browser.open(owner, `/admin/${slug}/email`);
    await page.getByText("Password reset").waitFor();
    await expectAccessible(page);
    await press(page, "New email template");
    await page.getByRole("dialog").getByLabel("Name").fill("Sports day");
    await press(page, "Create template");
    await page.frameLocator("iframe").getByText("Hello Ana,").waitFor();

    await visit(page, `/admin/${slug}/collections/people`);
    for (const name of ["Ana", "Bo"]) await page.getByRole("checkbox", { name }).check();
    await press(page, "Send email");
    await page.getByText("2 of 2 records will get it").waitFor();
    await press(page, "Send 2 emails");
    await press(page, "Send", page.getByRole("alertdialog"));
    await page.getByText("2 sent, 0 skipped").waitFor();
    await expectAccessible(page);
    expect(mail.smtp.takenBy(people[2].email)).toEqual([]);

    const [ana, bo] = await Promise.all(
      people.slice(0, 2).map(async ({ email }) => pathIn(await mail.smtp.mailTo(email), "/unsubscribe/")),
    );
    const reader = await browser.open(null, ana);
    const heading = async (path) => /<h1>([^<]*)/.exec(await (await reader.request.get(path)).text())[1];
    await reader.request.head(ana);
    expect(await heading(ana)).toContain("Unsubscribe from");
    await expectAccessible(await browser.open(null, ana, { bypassCSP: true }));
    await press(reader, "Unsubscribe");
    await press(reader, "Subscribe again");
    await reader.getByText("You are subscribed again").waitFor();
    expect(
      (await reader.request.post(bo, { form: { "List-Unsubscribe": "One-Click" }, maxRedirects: 0 })).status(),
    ).toBe(200);
    expect(await heading(bo)).toBe("You are unsubscribed");
    expect((await reader.request.post(`${bo}x`)).status()).toBe(404);
  });

  test("someone who forgot their password gets back in, and then verifies their address", async () => {
    const { owner, slug } = await createTestWorkspace();
    const email = newEmail();
    await joinByLink(owner, email);
    const letter = async (part) => {
      const find = () => mail.smtp.takenBy(email).find((message) => linkIn(message, part));
      await expect.poll(find, { timeout: 30_000 }).toBeDefined();
      return pathIn(find(), part);
    };
    const page = await browser.open(null, "/sign-in");
    await page.getByRole("link", { name: "Forgot your password?" }).click();
    await page.getByRole("heading", { name: "Forgot your password?" }).waitFor();
    await page.getByLabel("Email").fill(email);
    await press(page, "Email me a link");
    await page.getByText("a link is on its way").waitFor();
    await visit(page, await letter("/forgot-password/"));
    await page.getByLabel("New password").fill("first new passphrase");
    await press(page, "Save password");
    await page.waitForURL(`**/admin/${slug}`);

    await visit(page, "/account");
    await press(page, "Verify");
    await visit(page, await letter("/check-address/"));
    await page.getByLabel("New password").fill("second new passphrase");
    await press(page, "Confirm address");
    await page.getByText("Verified", { exact: true }).waitFor();
    expect(new URL(page.url()).pathname).toBe("/account");
  });
});
