import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { guessFieldRoles, printCardsPath, staffCard } from "@/lib/modules/cards/schema";
import { cardShop, pageSizes } from "../modules/cards/fixtures";
import { useApp } from "../support/app";
import { expectAccessible, screenshots, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { pdfPixels, scanCodes } from "../support/pdf";
import { usesDevServer } from "../support/processes";

describe.skipIf(lacks("chromium"))("printing cards in a browser", () => {
  const app = useApp();
  const browser = useBrowser(app);

  async function looksRight(page, name) {
    await expectAccessible(page);
    if (process.env.SCREENSHOT_DIR) await screenshots(page, name, { fullPage: true });
  }

  async function download(page, name) {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name }).click()]);
    return readFile(await file.path());
  }

  test(
    "a selection is checked, printed and retried, and a lost card is revoked",
    async () => {
      const shop = await cardShop();
      const admin = `/admin/${shop.workspace.slug}`;
      await shop.template({
        name: "Staff card",
        ...staffCard(guessFieldRoles(await shop.ok("GET", "/card-sources/fields?collection=people"))),
      });
      const [, ...ids] = await shop.people(3);
      const bad = await shop.person({ name: "Zoë Müller", staff_id: "№ 4" });

      const page = await browser.open(
        shop.workspace.owner,
        admin + printCardsPath({ collection: "people", selection: { ids: [...ids, bad] } }),
      );
      await page.getByText("2 cards will print, and 1 cannot.").waitFor();
      await page.getByText("Value does not fit its barcode").click();
      await page.getByRole("button", { name: /Zoë Müller.*Code 128/ }).click();
      await expect
        .poll(() => page.getByAltText("Front of the card for Zoë Müller").evaluate((image) => image.naturalWidth))
        .toBe(1011);
      await page.getByLabel("Order").selectOption("-name");
      await page.getByRole("checkbox", { name: /^Sheets/ }).click();
      await page.getByLabel("Paper", { exact: true }).selectOption("a4_85x54_10");
      await page.getByRole("button", { name: "Start at position 10" }).click();
      await page.getByText("10 to a sheet, 2 sheets").waitFor();
      await page.getByLabel("Move backs right").clear();
      await page.getByLabel("Move backs right").pressSequentially("-1.5");
      await looksRight(page, "cards-new");
      expect(await pageSizes(await download(page, "Calibration page"))).toHaveLength(2);
      await page.getByRole("button", { name: "Print 2 cards" }).click();

      const codes = await scanCodes(await pdfPixels(await download(page, "Download Card-sized PDF"), 2));
      expect(codes).toContainEqual({ format: "Code128", text: "S3" });
      expect(await pageSizes(await download(page, "Download Sheets"))).toHaveLength(4);
      expect(await shop.ok("GET", "/card-batches")).toMatchObject([{ sheet: { offset_x_mm: -1.5 } }]);
      await page.getByText("cannot be a Code 128 barcode").waitFor();
      await looksRight(page, "cards-batch");
      await shop.ok("PATCH", `/collections/people/records/${bad}`, { values: { staff_id: "S4" } });
      await page.getByRole("button", { name: "Try these again" }).click();
      await page
        .getByText(/^1 card · /)
        .first()
        .waitFor();

      await visit(page, `${admin}/cards/batches`);
      await page.getByText("1 failed").first().waitFor();
      await looksRight(page, "cards-batches");

      const link = codes.find(({ format }) => format === "QRCode").text;
      expect(new URL(link).origin).toBe(app.url);
      const scanner = await browser.open(null, link);
      await scanner.getByRole("heading", { name: "This card is valid" }).waitFor();
      await looksRight(scanner, "cards-check");

      await visit(page, `${admin}/cards/issued`);
      await page
        .getByRole("row", { name: /Person 3/ })
        .getByRole("button")
        .last()
        .click();
      await page.getByRole("menuitem", { name: "Revoke" }).click();
      await page.getByLabel("Reason").fill("Lost");
      await page.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
      await page.getByRole("row", { name: /Person 3.*Revoked/ }).waitFor();
      await looksRight(page, "cards-issued");
      await scanner.reload();
      await scanner.getByRole("heading", { name: "This card has been revoked" }).waitFor();

      await visit(page, `${admin}/collections/people/${ids[0]}`);
      await page.getByRole("button", { name: "Actions for card 000003" }).click();
      await page.getByRole("menuitem", { name: "Reissue" }).click();
      await page.getByRole("dialog").getByRole("button", { name: "Reissue" }).click();
      await page.getByRole("link", { name: "Download Card-sized PDF" }).waitFor();
      expect(await shop.ok("GET", `/issued-cards?filter[record]=${ids[0]}`)).toMatchObject([
        { status: "valid" },
        { status: "revoked" },
      ]);
    },
    usesDevServer ? 840_000 : undefined,
  );
});
