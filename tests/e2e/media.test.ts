import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { listFiles } from "@/lib/modules/files/server";
import { useApp } from "../support/app";
import { expectAccessible, screenshots, useBrowser } from "../support/browser";
import { serve } from "../support/http-server";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const FACE = `<svg width="800" height="400"><rect width="800" height="400" fill="teal"/><circle cx="300" cy="200" r="90" fill="wheat"/></svg>`;
const picture = () => sharp(Buffer.from(FACE)).png().toBuffer();

describe.skipIf(lacks("chromium"))("the media library", () => {
  const app = useApp({ env: { OUTBOUND_ALLOW: "127.0.0.1" } });
  const browser = useBrowser(app);

  async function open() {
    const school = await createTestWorkspace();
    const page = await browser.open(school.owner, `/admin/${school.slug}/media`);
    return { page, files: async () => (await listFiles.call(school.owner, {})).data };
  }

  test("takes uploads, names the one it cannot read, and crops around a focal point", async () => {
    const { page, files } = await open();
    await page.locator("input[type=file]").setInputFiles([
      { name: "face.png", mimeType: "image/png", buffer: await picture() },
      { name: "notes.png", mimeType: "image/png", buffer: Buffer.from("just words") },
    ]);
    await page.getByText("“notes.png” is not an image").waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "face.png", exact: true }).waitFor();
    await expectAccessible(page);
    await screenshots(page, "media");

    await page.getByRole("button", { name: "face.png", exact: true }).click();
    await page.getByRole("radio", { name: "Square" }).click();
    await expectAccessible(page);
    await screenshots(page, "media-crop");
    await page.getByRole("radio", { name: "Focal point" }).click();
    await page.getByRole("slider", { name: "Focal point, across" }).fill("25");
    await page.getByLabel("Alt text").fill("A round face");
    await screenshots(page, "media-focal");
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByText("File saved").waitFor();
    expect(await files()).toMatchObject([
      { width: 400, height: 400, focal_point: { x: 0.25 }, alt: { en: "A round face" } },
    ]);
    await expect.poll(() => page.locator("main img").evaluate((image) => image.naturalWidth)).toBe(400);
  });

  test("previews an image from a link, and says why a bad link failed", async () => {
    const png = await picture();
    const { url } = await serve((request, response) =>
      request.url === "/face.png" ? response.end(png) : response.writeHead(404).end(),
    );
    const { page, files } = await open();
    await page.getByRole("button", { name: "From a link" }).click();
    const link = page.getByLabel("Link to the image");
    await link.fill(`${url}/gone.png`);
    await link.press("Enter");
    await page.getByRole("alert").getByText("there is nothing at that link").waitFor();
    await link.fill(`${url}/face.png`);
    await link.press("Enter");
    await page.getByAltText("The fetched image").waitFor();
    await page.getByRole("button", { name: "Use this image" }).click();
    expect(await files()).toMatchObject([{ name: "face.png", width: 800 }]);
  });
});
