import { PDFDocument, rgb } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { CARD_STARTERS, guessFieldRoles } from "@/lib/modules/cards/schema";
import { useApp } from "../support/app";
import { badgeWorkspace, NAMES } from "../support/badges";
import { expectAccessible, screenshot, screenshots, useBrowser, visit } from "../support/browser";
import { activate } from "../support/keyboard";
import { lacks } from "../support/needs";
import { differingPixels, imagePixels, pdfPixels } from "../support/pdf";
import { jobsDone } from "../support/worker";

const box = (id, x, y) => ({ type: "shape", id, name: id, x, y, width: 10, height: 10, fill: "#cc3333" });

describe.skipIf(lacks("chromium"))("the card editor", () => {
  const app = useApp();
  const browser = useBrowser(app);

  async function edit(school, design) {
    const { id } = await school.template(design);
    const page = await browser.open(school.owner, `/admin/${school.slug}/cards/templates/${id}`);
    const button = (name) => page.getByRole("button", { name, exact: true });
    const card = page.getByRole("application").getByRole("img");
    const settled = () => page.locator("[role=application][aria-busy=false] canvas").first().waitFor();
    const stored = () => school.ok("GET", `/card-templates/${id}`);
    await settled();

    /** Drags between two points on the card, in millimetres. */
    async function drag(from, to) {
      const { x, y, width } = await card.boundingBox();
      const pixel = ([across, down]) => [x + (across * width) / 85.6, y + (down * width) / 85.6];
      await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
      await page.mouse.move(...pixel(from));
      await page.mouse.down();
      await page.mouse.move(...pixel(to), { steps: 4 });
      await page.mouse.up();
    }

    async function save() {
      await page.keyboard.press("ControlOrMeta+s");
      await page.getByText("Unsaved changes").waitFor({ state: "detached" });
      return stored();
    }
    return { id, page, button, card, settled, drag, save, stored };
  }

  test("shows what prints, pixel for pixel", async () => {
    const school = await badgeWorkspace();
    const design = CARD_STARTERS.staff(
      guessFieldRoles(await school.ok("GET", "/card-sources/fields?collection=people")),
    );
    design.sides.front.elements.push(
      { type: "text", text: "Turned {name}", rotation: -20, background: "#ffee88", x: 45, y: 2, width: 35, height: 6 },
      { type: "qr", text: "{staff_id}", x: 68, y: 26, width: 12, height: 12 },
    );
    const { id, page, button, card, settled } = await edit(school, design);
    await expectAccessible(page);
    await screenshots(page, "editor");
    await button("Name").click();
    await expectAccessible(page);
    await screenshot(page, "editor-text");
    await page.keyboard.press("Escape");

    const batch = await school.ok("POST", "/card-batches", { template: id });
    await jobsDone();
    const pdf = await school.ok("GET", (await school.ok("GET", `/card-batches/${batch.id}`)).downloads[0].url);
    await button("Show bleed and safe area").click();

    async function differenceFrom(person, pdfPage) {
      await page.getByRole("combobox", { name: "Preview with" }).getByText(NAMES[person]).waitFor();
      await settled();
      const shown = await imagePixels(await card.screenshot());
      const dpi = (await card.boundingBox()).width / (85.6 / 25.4);
      return differingPixels(shown, await pdfPixels(pdf, pdfPage, dpi));
    }
    expect(await differenceFrom(0, 1)).toBeLessThan(30);
    await button("Longest name").click();
    expect(await differenceFrom(1, 3)).toBeLessThan(30);
    await page.getByRole("combobox", { name: "Preview with" }).click();
    await page.getByRole("option", { name: NAMES[2] }).click();
    expect(await differenceFrom(2, 5)).toBeLessThan(30);
    expect(await differenceFrom(2, 1), "another person's card").toBeGreaterThan(500);
  });

  test("drags with snapping, resizes, turns, aligns a selection, and undoes", async () => {
    const elements = [box("a", 10, 10), box("b", 50, 30), { ...box("held", 70, 8), locked: true }];
    const { page, button, drag, save } = await edit(await badgeWorkspace(), { sides: { front: { elements } } });
    const saved = async () => (await save()).sides.front.elements;

    await drag([15, 15], [25, 35.2]);
    await drag([75, 13], [78, 22]);
    expect(await saved()).toMatchObject([{ x: expect.closeTo(20, 0), y: 30 }, { x: 50 }, { x: 70, y: 8 }]);

    await button("b").click();
    await drag([60, 40], [66, 46]);
    await drag([58, 30 - (22 * 85.6) / (await page.getByRole("img", { name: "Front" }).boundingBox()).width], [80, 38]);
    expect((await saved())[1]).toMatchObject({ x: expect.closeTo(50, 0), width: expect.closeTo(16, 0), rotation: 90 });

    await drag([5, 24], [69, 52]);
    await button("Align right").click();
    expect(await saved()).toMatchObject([{ x: expect.closeTo(56, 0) }, { x: expect.closeTo(50, 0) }, { x: 70 }]);
    for (let step = 0; step < 4; step++) await page.keyboard.press("ControlOrMeta+z");
    expect(await saved()).toMatchObject(elements);
    await button("Redo").click();
    expect((await saved())[0].y).toBe(30);
  });

  test("builds a card by keyboard, and explains a value that it cannot take", async () => {
    const { page, button, save } = await edit(await badgeWorkspace(), { sides: { front: {} } });
    await activate(button("Text"));
    await page.getByRole("textbox", { name: "Content" }).fill("Hello {nickname}");
    await page
      .getByText(/nickname/)
      .last()
      .waitFor();
    await page.getByRole("textbox", { name: "Content" }).fill("Hello ");
    await activate(button("Insert a field"));
    await page.getByRole("menuitem", { name: "Name", exact: true }).press("Enter");
    await page.getByLabel("Width", { exact: true }).fill("0");
    await page.getByText("This must be 0.1 or more.").waitFor();
    await page.getByLabel("Left", { exact: true }).fill("12.5");
    await button("Hello Name").focus();
    for (const key of ["Shift+ArrowRight", "ArrowRight", "ControlOrMeta+d"]) await page.keyboard.press(key);
    await activate(button("Send to back"));
    expect((await save()).sides.front.elements).toMatchObject([
      { text: "Hello {name}", x: 15.6, width: 40 },
      { text: "Hello {name}", x: 13.6 },
    ]);
  });

  test("fills both sides from a two-page PDF, keeps the elements, and loses nobody's save", async () => {
    const school = await badgeWorkspace();
    const { id, page, button, stored } = await edit(school, { sides: { front: { elements: [box("a", 10, 10)] } } });
    const artwork = await PDFDocument.create();
    for (const color of [rgb(0, 0, 1), rgb(0, 1, 0)])
      artwork.addPage([243, 153]).drawRectangle({ width: 243, height: 153, color });
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "art.pdf", mimeType: "application/pdf", buffer: Buffer.from(await artwork.save()) });
    await page.getByRole("radio", { name: "Back" }).waitFor();

    await school.ok("PATCH", `/card-templates/${id}`, { name: "Theirs" });
    await button("Save").click();
    await button("Save as a copy").click();
    await page.waitForURL((url) => !url.pathname.endsWith(id));
    const { sides } = await school.ok("GET", `/card-templates/${page.url().split("/").at(-1)}`);
    expect(sides).toMatchObject({
      front: { background_page: 1, elements: [{ id: "a" }] },
      back: { background_page: 2 },
    });
    expect(await stored()).toMatchObject({ name: "Theirs", two_sided: false });

    await visit(page, `/admin/${school.slug}/cards/templates`);
    await page.getByRole("link", { name: "Card (copy)" }).waitFor();
    await expectAccessible(page);
    await screenshots(page, "templates");
  });
});
