import { describe, expect, test } from "vitest";
import { createCollection, createRecord, updateRecord } from "@/lib/modules/collections/server";
import { createShortcode } from "@/lib/modules/shortcodes/server";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser } from "../support/browser";
import { lacks } from "../support/needs";
import { restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("shortcodes and search settings", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);

  async function setUp() {
    const workspace = await createTestWorkspace({ locales: ["en", "ar"] });
    const { owner } = workspace;
    const fields = [
      { key: "code", label: "Code", unique: true },
      { key: "name" },
      { key: "phone", privacy: { roles: ["owner"] } },
    ];
    await createCollection.call(owner, { key: "staff", name: "Staff", fields });
    const ana = await createRecord.call(owner, { key: "staff", values: { code: "A1", name: "Ana", phone: "5550100" } });
    return { ...workspace, ana, api: restClient(await workspace.apiKey(), app.url) };
  }

  test("an editor makes a shortcode that shows a record, watching its preview", async () => {
    const { member, slug, api } = await setUp();
    const page = await browser.open(await member("editor"), `/admin/${slug}/shortcodes/new`);
    await page.getByLabel("Name", { exact: true }).fill("Staff card");
    await page.getByLabel("Collection", { exact: true }).selectOption("staff");
    await page.getByRole("button", { name: "Add attribute" }).click();
    await page.getByLabel("Attribute 1", { exact: true }).fill("greeting");
    await page.getByLabel("Default of attribute 1").fill("Hello");
    await page.getByLabel("Template").fill("{{db.phone}}<script>x()</script>{{greeting}} ");
    await page.getByRole("button", { name: "{{db.name}}" }).click();
    await page.frameLocator("iframe").getByText("Hello Ana").waitFor();
    await page.getByText("{{db.phone}} is a private field").waitFor();
    await page.getByText("Left out for safety: <script>.").waitFor();
    await expectAccessible(page);

    await page.getByRole("button", { name: "Create shortcode" }).click();
    await page.getByRole("heading", { name: "Staff card" }).waitFor();
    expect((await api("POST", "/shortcodes/render", { text: "[staff-card id=A1]" })).body.data.html).toBe("Hello Ana");
    await page.getByRole("link", { name: "Shortcodes" }).first().click();
    await page.getByText('[staff-card id="" greeting="Hello"]').waitFor();
    await expectAccessible(page);
  });

  test("what is typed in the page editor reaches a visitor expanded, described and up to date", async () => {
    const { owner, slug, api, ana } = await setUp();
    await createShortcode.call(owner, {
      tag: "person",
      label: "Person",
      template: '<div style="padding: 7px" data-person>{{content}}, {{db.name}}</div>',
      source: { collection: "staff", field: "code", attribute: "id" },
    });
    const blocks = [{ type: "text", data: { content: "<p>Ask us.</p>" } }];
    const made = (await api("POST", "/pages", { slug: "visit", title: "Visit", published: false, blocks })).body.data;
    const page = await browser.open(owner, `/admin/${slug}/pages/${made.id}`);
    await page.locator("[data-block-id] button[aria-expanded=false]:not([aria-haspopup])").first().click();
    const text = page.getByRole("textbox", { name: "Text", exact: true });
    await text.click();
    await text.press("End");
    await text.press("Enter");
    await page.getByRole("button", { name: "Shortcode" }).click();
    await page.getByRole("option", { name: "Person" }).click();
    await page.getByLabel("id", { exact: true }).fill("A1");
    await page.keyboard.press("Enter");
    await text.getByText("[/person]").waitFor();
    await page.keyboard.type("Your guide");

    await page.getByRole("button", { name: "Link", exact: true }).click();
    await page.getByRole("dialog").getByLabel("Address").fill("javascript:x()");
    await page.keyboard.press("Enter");
    await page.getByText("Use a web address").waitFor();
    await page.keyboard.press("Escape");
    await expectAccessible(page);

    await page.getByRole("tab", { name: "Search and sharing" }).click();
    await page.getByLabel("Search title").fill("Come and visit");
    await page.getByRole("figure", { name: "Preview of the search result" }).getByText("Come and visit").waitFor();
    await page.getByText("Short: aim for 50 to 65 characters.").waitFor();
    await expectAccessible(page);
    await page.getByRole("tab", { name: "Rich results" }).click();
    await page.getByRole("button", { name: "Add what it is about" }).click();
    await page.getByRole("menuitem", { name: "Event" }).click();
    await page.getByLabel("Starts").fill("2027-03-06T10:00");
    await page.getByRole("button", { name: "Publish", exact: true }).click();
    await page.getByText("Page published").waitFor();

    const visitor = await browser.open(null, `/w/${slug}/visit`);
    const person = visitor.locator("[data-person]");
    expect(await person.textContent()).toBe("Your guide, Ana");
    expect(await person.evaluate((element) => getComputedStyle(element).paddingTop)).toBe("7px");
    expect(await visitor.title()).toBe("Come and visit");
    expect(await visitor.locator("meta[name=description]").getAttribute("content")).toBe("Ask us.");
    const schemas = await visitor.locator('script[type="application/ld+json"]').allTextContents();
    expect(schemas.map((json) => JSON.parse(json)["@type"])).toEqual(["Article", "Event", "BreadcrumbList"]);

    // This process is not the web process, whose caches must still hear of the write.
    await updateRecord.call(owner, { key: "staff", id: ana.id, values: { name: "Anabel" } });
    await expect.poll(async () => (await visitor.reload(), person.textContent())).toBe("Your guide, Anabel");
  });

  test("rich text takes links and tokens, and keeps HTML that the visual editor would lose until told", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/email/templates/invitation`);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const [visual, source] = [page.locator("[contenteditable]"), page.locator("[role=toolbar] + textarea")];
    await visual.fill("Write to us");
    await visual.press("ControlOrMeta+a");
    await press("Link");
    await page.getByRole("dialog").getByLabel("Address").fill("office@example.org");
    await press("Apply");
    await visual.locator('a[href="mailto:office@example.org"]').waitFor();

    await press("Edit as HTML");
    expect(await source.inputValue()).toBe('<p><a href="mailto:office@example.org">Write to us</a></p>');
    await source.fill("<table><tr><td>Dear ");
    await press("Token");
    await page.getByRole("option", { name: "{inviter}" }).click();
    await expect.poll(() => source.inputValue()).toBe("<table><tr><td>Dear {inviter}");
    await press("Edit as HTML");
    await press("Cancel");
    expect(await source.inputValue()).toContain("<table>");
    await press("Edit as HTML");
    await press("Simplify");
    await visual.getByText("{inviter}").click();
    await visual.press("End");
    await press("Token");
    await page.getByRole("option", { name: "{link}" }).click();
    await expect.poll(() => visual.textContent()).toBe("Dear {inviter}{link}");
  });

  test("rich text keeps every letter, in place, when typing outruns the form", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/email/templates/invitation`);
    const visual = page.locator("[contenteditable]");
    await visual.fill("()");
    await visual.press("ArrowLeft");
    const sentence = "A quick typist on a slow laptop loses nothing";
    await visual.evaluate(async (_, letters) => {
      for (const letter of letters) {
        document.execCommand("insertText", false, letter);
        // One task later React has drawn the letter, and has yet to run its effects.
        await new Promise((resolve) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = resolve;
          queueMicrotask(() => queueMicrotask(() => port2.postMessage(null)));
        });
      }
    }, sentence);
    await page.getByRole("button", { name: "Edit as HTML" }).click();
    expect(await page.locator("[role=toolbar] + textarea").inputValue()).toBe(`<p>(${sentence})</p>`);
  });
});
