import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { useApp } from "../support/app";
import { expectAccessible, screenshots, useBrowser, visit } from "../support/browser";
import { importer, staffPhotos } from "../support/imports";
import { lacks, samplePath } from "../support/needs";

describe.skipIf(lacks("chromium", "samples"))("the import wizard", () => {
  const app = useApp();
  const browser = useBrowser(app);
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

  async function look(page, name) {
    await expectAccessible(page);
    if (process.env.SCREENSHOT_DIR) await screenshots(page, `import-${name}`, { fullPage: true });
  }

  test("a secretary brings in a roster with its photos", async () => {
    const { workspace, values } = await importer();
    const page = await browser.open(workspace.owner, `/admin/${workspace.slug}/imports/new`);
    await look(page, "file");
    await page.getByLabel("Drop a file here").setInputFiles(samplePath("rosters/staff.csv"));
    await press(page, "Continue");
    await page.getByLabel("Where “Title” goes").selectOption({ label: "Leave out" });
    await press(page, "Continue");

    await page
      .getByLabel("Drop a ZIP")
      .setInputFiles({ name: "photos.zip", mimeType: "application/zip", buffer: await staffPhotos() });
    await page.getByText("11 of 12 rows have a photo").waitFor();
    await expect
      .poll(() =>
        page
          .locator("main li img")
          .evaluateAll((all) => all.filter((image) => image.naturalHeight > image.naturalWidth).length),
      )
      .toBe(11);
    await look(page, "photos");
    await press(page, "Continue");
    await press(page, "Import 12 rows");

    await page.getByText("12 rows were imported, with 11 photos.").waitFor();
    await page.getByRole("link", { name: "Ольга 김민준" }).waitFor();
    expect((await values("staff"))[0]).toEqual({
      staff_id: "00101",
      name: "Ana García",
      department: "Operations",
      email: "staff00101@example.com",
      photo: expect.stringMatching(/^file_/),
    });
  });

  test("pasted cells update people after a question about dates, and it can all be undone", async () => {
    const { workspace, define, add, values } = await importer();
    await define([
      { key: "pupil_id", label: "Pupil ID", unique: true },
      { key: "name", label: "Name", required: true },
      { key: "born", label: "Born", type: "date" },
    ]);
    await add({ pupil_id: "007", name: "Ana" });
    const page = await browser.open(workspace.owner, `/admin/${workspace.slug}/imports/new?collection=people`);
    await press(page, "Paste cells instead");
    await page
      .getByLabel("Pasted cells")
      .fill("Year 7\n\nPupil ID\tKind\tBorn\n7\tAna Li\t01/02/2015\n8\tBo\t03/04/2015\n9\t\t05/06/2015");
    await press(page, "Use these cells");
    await press(page, "Continue");

    await page.getByLabel("Where “Kind” goes").selectOption({ label: "Name" });
    await page.getByRole("radio", { name: /February 1, 2015/ }).waitFor();
    expect(await page.getByRole("button", { name: "Continue" }).isDisabled()).toBe(true);
    await look(page, "columns");
    await page.getByRole("radio", { name: /February 1, 2015/ }).click();
    await press(page, "Continue");
    await press(page, "Continue without photos");
    await page.getByRole("cell", { name: "Feb 1, 2015" }).waitFor();
    await look(page, "review");
    await press(page, "Import 3 rows");

    await page.getByText("1 row was rejected").waitFor();
    await page.getByText("This is required.").waitFor();
    await look(page, "report");
    expect(await values()).toEqual([
      { pupil_id: "007", name: "Ana Li", born: "2015-02-01" },
      { pupil_id: "8", name: "Bo", born: "2015-04-03" },
    ]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "CSV" }).click(),
    ]);
    expect(await readFile(await download.path(), "utf8")).toContain("6,Kind,This is required.,9,,05/06/2015");

    await press(page, "Undo import");
    await press(page.getByRole("alertdialog").or(page.getByRole("dialog")), "Undo import");
    await page.getByText("This import was undone.").waitFor();
    expect(await values()).toEqual([{ pupil_id: "007", name: "Ana", born: null }]);
    await visit(page, `/admin/${workspace.slug}/imports`);
    await page.getByRole("row", { name: /Pasted cells.*Undone/ }).waitFor();
    await look(page, "history");
  });
});
