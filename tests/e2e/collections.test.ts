import { describe, expect, test } from "vitest";
import {
  createCollection,
  createRecord,
  getCollection,
  getRecord,
  listRecords,
  updateRecord,
  writeRecords,
} from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { activate } from "../support/keyboard";
import { chooseFromMenu } from "../support/menu";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("main").getByRole("link", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

describe.skipIf(lacks("chromium"))("collections in the browser", () => {
  const app = useApp();
  const browser = useBrowser(app);

  async function withPupils(fields, rows = [], settings = {}) {
    const school = await createTestWorkspace(settings);
    await createCollection.call(school.owner, {
      key: "pupils",
      name: "Pupils",
      fields: [{ key: "name", label: "Name", required: true }, ...fields],
    });
    const written = await inWorkspace(school.owner, (context) =>
      writeRecords(
        context,
        "pupils",
        rows.map((values) => ({ values })),
      ),
    );
    return { ...school, ids: written.map(({ id }) => id), path: `/admin/${school.slug}/collections/pupils` };
  }

  test("the wizard makes a collection from a starter, with a new field moved by keyboard", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/collections/new`);
    await activate(page.getByRole("button", { name: /^Students/ }));
    await activate(button(page, "Add field"));
    await chooseFromMenu(page, "Single choice");
    await button(page, "Continue").click();
    await page.getByText("This is required.").waitFor();
    await page.getByLabel("Label", { exact: true }).fill("Lunch plan");
    await page.getByText("This is required.").waitFor({ state: "detached" });
    await button(page, "Add choice").click();
    await page.keyboard.type("Hot");
    await page.keyboard.press("Enter");
    await page.keyboard.type("Packed");
    await page.getByRole("region", { name: "Preview" }).getByRole("combobox", { name: "Lunch plan" }).waitFor();
    await page.getByRole("switch", { name: "Private" }).click();
    await page.getByRole("button", { name: /^Lunch plan.*Private/ }).waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);

    await page.getByRole("button", { name: /^Lunch plan/ }).click();
    await activate(button(page, "Move Lunch plan"), "Space");
    await page.getByText("Position 8 of 8.").waitFor();
    await page.keyboard.press("ArrowUp", { delay: 50 });
    await page.getByText("Position 7 of 8.").waitFor();
    await page.keyboard.press("Space");
    await page.getByText("Moved to position 7 of 8.").waitFor();
    await activate(button(page, "Continue"));
    await page.getByRole("textbox", { name: "Name", exact: true }).first().fill("Élèves 2026");
    await page.getByRole("radio", { name: "List" }).click();
    await expectAccessible(page);
    await activate(button(page, "Continue"));
    await activate(button(page, "Create collection"));
    await heading(page, "No records yet");

    const { fields } = await getCollection.call(owner, { key: "élèves_2026" });
    expect(fields.at(-2)).toMatchObject({
      key: "lunch_plan",
      options: [{ value: "Hot" }, { value: "Packed" }],
      privacy: { roles: ["owner", "admin"] },
    });
  });

  test("a record of every type is typed in, shown, and found from the record that it links to", async () => {
    const typed = {
      long_text: "Two\nlines",
      integer: "0",
      decimal: "1234.5",
      date: "2026-03-01",
      datetime: "2026-03-01T09:30",
      email: "ada@example.com",
      phone: "555 0100",
      url: "https://example.com/a",
      json: '{"a": [1]}',
    };
    const others = [
      { key: "boolean" },
      { key: "select", options: ["Red", "Blue"] },
      { key: "multi_select", options: ["Chess", "Choir"] },
      { key: "auto_number", prefix: "S-" },
      { key: "relation", collection: "pupils" },
      { key: "image" },
    ];
    const fields = [...Object.keys(typed).map((key) => ({ key })), ...others].map((field) => ({
      ...field,
      type: field.key,
    }));
    const more = [{ key: "constructor", translatable: true }];
    const school = await withPupils([...fields, ...more], [{ name: "Grace" }], {
      time_zone: "Asia/Tokyo",
      locales: ["en", "ar"],
    });
    const page = await browser.open(await school.member("editor"), `${school.path}/new`);
    const box = (name) => page.getByLabel(name, { exact: true }).first();
    for (const [key, text] of Object.entries({ ...typed, integer: "twelve", constructor: "Maker" }))
      await box(key).fill(text);
    await page.getByRole("textbox", { name: "constructor Arabic" }).fill("صانع");
    await page.getByRole("radio", { name: "No", exact: true }).click();
    for (const [name, option] of [
      ["select", "Blue"],
      ["multi_select", "Choir"],
      ["relation", "Grace"],
    ]) {
      await box(name).click();
      await page.getByRole("option", { name: option }).click();
      await page.keyboard.press("Escape");
    }
    await button(page, "Add record").click();
    await page.getByText("This must be a whole number.").waitFor();
    await page.getByText("This is required.").waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);
    await box("integer").fill("0");
    await box("Name").fill("Ada <b>");
    await page.keyboard.press("Control+s");
    await heading(page, "Ada <b>");
    await page.getByText("Mar 1, 2026, 9:30 AM").waitFor();
    await expectAccessible(page);

    const { data } = await listRecords.call(school.owner, { key: "pupils" });
    expect(data[1].values).toEqual({
      ...typed,
      ...{
        name: "Ada <b>",
        integer: 0,
        decimal: 1234.5,
        datetime: "2026-03-01T00:30:00.000Z",
        json: { a: [1] },
        boolean: false,
        select: "Blue",
      },
      ...{
        multi_select: ["Choir"],
        auto_number: 2,
        relation: school.ids[0],
        image: null,
        constructor: { en: "Maker", ar: "صانع" },
      },
    });
    await link(page, "Grace").click();
    await link(page, "See all 1").click();
    await page.getByText("1–1 of 1").waitFor();
    await page.getByRole("list", { name: "Active filters" }).getByText("Grace").waitFor();
  });

  test("saving over someone's newer change loses neither, and history and the trash bring things back", async () => {
    const {
      owner,
      ids: [id],
      path,
    } = await withPupils([{ key: "room", label: "Room" }], [{ name: "Ada", room: "1" }]);
    const values = async () => (await getRecord.call(owner, { key: "pupils", id })).values;
    const page = await browser.open(owner, `${path}/${id}/edit`);
    await page.getByLabel("Name").fill("Ada King");
    await updateRecord.call(owner, { key: "pupils", id, values: { room: "2" } });
    await button(page, "Save changes").click();
    await page.getByText("saved this record after you opened it").waitFor();
    await page.locator("[data-failure]").getByRole("button").click();
    await heading(page, "Ada King");
    expect(await values()).toEqual({ name: "Ada King", room: "2" });

    await button(page, "Restore version 1").waitFor();
    await activate(button(page, "Restore version 1"));
    await page.getByRole("alertdialog").getByRole("button", { name: "Restore" }).click();
    await heading(page, "Ada");
    expect(await values()).toEqual({ name: "Ada", room: "1" });

    await activate(button(page, "More actions"));
    await chooseFromMenu(page, "Move to trash");
    await link(page, "Trash 1").click();
    await activate(button(page, "Actions for Ada"));
    await chooseFromMenu(page, "Restore");
    await heading(page, "The trash is empty");
    expect(await values()).toEqual({ name: "Ada", room: "1" });
  });

  test("a lossy change lists what will not convert, needs consent, and can be restored as a revision", async () => {
    const rows = Array.from({ length: 2500 }, (_, n) => ({ name: `Pupil ${n}`, year: n === 3 ? "sixth" : "7" }));
    const { owner, path } = await withPupils([{ key: "year", label: "Year" }], rows);
    const year = async () => (await getCollection.call(owner, { key: "pupils" })).fields[1];
    const page = await browser.open(owner, `${path}/fields`);
    await page.getByRole("button", { name: /^Year/ }).click();
    await page.getByLabel("Type", { exact: true }).selectOption("integer");
    await button(page, "Review changes").click();
    await page.getByRole("row", { name: "Pupil 3 sixth Emptied" }).waitFor();
    expect(await button(page, "Apply changes").getAttribute("aria-disabled")).toBe("true");
    await expectAccessible(page);
    await activate(page.getByRole("checkbox", { name: /1 value will be lost/ }), "Space");
    await activate(button(page, "Apply changes"));
    await page.getByText("1–25 of 2,500").waitFor();
    await page.getByText("Converting records").waitFor({ state: "detached" });
    expect((await year()).type).toBe("integer");

    await link(page, "Revisions").click();
    await page.getByRole("insertion").getByText("Whole number").waitFor();
    await expectAccessible(page);
    await button(page, "Restore revision 1").click();
    await page.getByRole("dialog").getByRole("button", { name: "Restore revision 1" }).click();
    await heading(page, "Revision 3");
    expect((await year()).type).toBe("text");
  });

  test("custom fields are added in settings, and a collection is deleted by typing its name", async () => {
    const { owner, slug, path } = await withPupils([]);
    await createRecord.call(owner, { key: "pupils", values: { name: "Ada" } });
    const page = await browser.open(owner, `/admin/${slug}/settings/custom-fields/campaigns`);
    await activate(button(page, "Add field"));
    await chooseFromMenu(page, "Text");
    await page.locator("[data-field-settings] input:focus").waitFor();
    await page.keyboard.type("Cost centre");
    await expectAccessible(page);
    await activate(button(page, "Review changes"));
    await activate(button(page, "Apply changes"));
    await page.getByText("Changes applied").waitFor();
    expect((await getCollection.call(owner, { key: "_campaigns" })).fields).toMatchObject([{ key: "cost_centre" }]);

    await visit(page, path);
    await activate(button(page, "More about this collection"));
    await chooseFromMenu(page, "Delete collection");
    await page.getByRole("alertdialog").getByRole("textbox").fill("Pupils");
    await page.keyboard.press("Enter");
    await heading(page, "No collections yet");
  });
});
