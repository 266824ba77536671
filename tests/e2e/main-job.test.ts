import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import JSZip from "jszip";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { PASSWORD } from "../support/accounts";
import { useApp } from "../support/app";
import { screenshot, useBrowser } from "../support/browser";
import { staffPhotos } from "../support/imports";
import { submitFields } from "../support/keyboard";
import { lacks, samplePath } from "../support/needs";
import { cropPixels, pdfPixels, pdfText, scanCodes, toPng } from "../support/pdf";

/** Where the staff card has its photo, less the rounded corners. */
const PHOTO = { x: 7, y: 18.5, width: 21, height: 28 };

async function photoOn(pdf, page) {
  const pixels = cropPixels(await pdfPixels(pdf, page, 100), PHOTO, 100);
  return sharp(await toPng(pixels))
    .resize(12, 16)
    .removeAlpha()
    .raw()
    .toBuffer();
}

const distance = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;

describe.skipIf(lacks("chromium", "samples", "pdftoppm"))("the main job", () => {
  const app = useApp();
  const browser = useBrowser(app);

  test("goes from the first-run link to printed cards and a redeemed code", { timeout: 400_000 }, async () => {
    const page = await browser.open(null, /http\S+/.exec(app.web.welcome)[0]);
    const press = (name, scope = page) => scope.getByRole("button", { name, exact: true }).first().click();
    const follow = (name) => page.getByRole("link", { name, exact: true }).first().click();
    async function download(control) {
      const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
      if (process.env.SCREENSHOT_DIR) await file.saveAs(`${process.env.SCREENSHOT_DIR}/${file.suggestedFilename()}`);
      return readFile(await file.path());
    }

    await submitFields(page, {
      "Your name": "Ana",
      Email: "ana@example.com",
      Password: PASSWORD,
      "Workspace name": "Hill School",
    });
    await page.waitForURL("**/admin/hill-school");

    await follow("Imports");
    await follow("Import a spreadsheet");
    await page.getByLabel("Drop a file here").setInputFiles(samplePath("rosters/staff.csv"));
    await press("Continue");
    await page.getByLabel("Where “Title” goes").waitFor();
    await press("Continue");
    await page
      .getByLabel("Drop a ZIP")
      .setInputFiles({ name: "photos.zip", mimeType: "application/zip", buffer: await staffPhotos() });
    await page.getByText("11 of 12 rows have a photo").waitFor();
    await press("Continue");
    await press("Import 12 rows");
    await page.getByText("12 rows were imported, with 11 photos.").waitFor();

    await follow("Templates");
    await press("New template");
    await page.getByRole("radio", { name: "Staff card" }).locator("canvas").waitFor();
    await screenshot(page, "main-job-starters");
    await press("Create template");
    await page.getByRole("application", { name: "Card design" }).waitFor();
    await follow("Print cards");
    await page.getByRole("checkbox", { name: /ZIP/ }).check();
    await press("Print 12 cards");
    const pdf = await download(page.getByRole("link", { name: "Download Card-sized PDF" }));
    const zip = await JSZip.loadAsync(await download(page.getByRole("link", { name: /^Download.*ZIP/ })));

    const people = parse(await readFile(samplePath("rosters/staff.csv")), { bom: true, columns: true });
    const pages = pdfText(pdf).map((text) => text.replace(/\s+/g, ""));
    expect(pages).toHaveLength(24);
    for (const [index, { Name, "Staff ID": id }] of people.entries()) {
      expect(pages[index * 2]).toContain(Name.replace(/\s+/g, ""));
      const codes = await scanCodes(await pdfPixels(pdf, index * 2 + 2));
      expect(codes).toContainEqual({ format: "Code128", text: id });
      const check = await fetch(codes.find(({ format }) => format === "QRCode").text);
      expect(await check.text()).toContain(Name);
    }

    // The first eight are one picture in its eight orientations, and the last person has none.
    const upright = await photoOn(pdf, 1);
    for (let person = 1; person < 8; person++)
      expect(distance(await photoOn(pdf, person * 2 + 1), upright)).toBeLessThan(8);
    const placeholder = await photoOn(pdf, 23);
    expect(distance(placeholder, upright)).toBeGreaterThan(30);
    expect(Math.max(...placeholder) - Math.min(...placeholder)).toBeGreaterThan(20);

    const entries = zip.file(/./).map(({ name }) => name.split("/"));
    expect(new Set(entries.map(([record]) => record)).size).toBe(12);
    expect(entries.map(([, file]) => file).sort()).toEqual(
      ["back.png", "card.pdf", "front.png"].flatMap((file) => Array(12).fill(file)),
    );

    await follow("Campaigns");
    await follow("New campaign");
    await page.getByLabel("Name", { exact: true }).fill("Open day");
    await page.getByLabel("Type", { exact: true }).fill("coins");
    await page.getByLabel("Amount", { exact: true }).fill("50");
    await press("Create campaign");
    await press("Generate codes");
    await page.getByLabel("How many", { exact: true }).fill("5");
    await press("Generate", page.getByRole("dialog"));
    await page
      .getByRole("table")
      .getByText(/^[2-9A-Z]{12}$/)
      .first()
      .waitFor();
    await press("Export");
    const [, ...rows] = parse(await download(page.getByRole("menuitem", { name: /CSV/ })), { bom: true });
    expect(rows).toHaveLength(5);

    const redeem = () => fetch(`${app.url}/api/redeem/${rows[0][0].toLowerCase()}`);
    const first = await redeem();
    expect([first.status, (await first.json()).data.rewards]).toEqual([200, [{ type: "coins", amount: 50 }]]);
    const second = await redeem();
    expect([second.status, (await second.json()).error]).toEqual([409, "code_already_redeemed"]);
  });
});
