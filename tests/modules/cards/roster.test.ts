import JSZip from "jszip";
import { PDFDocument, PDFName, PDFRawStream } from "pdf-lib";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { lacks } from "../../support/needs";
import {
  colorAt,
  cropPixels,
  differingPixels,
  imagePixels,
  inkBox,
  pdfPixels,
  pdfText,
  popplerPixels,
  scanCodes,
} from "../../support/pdf";
import { useWorker } from "../../support/worker";
import { addStaff, BENCH_TEMPLATE, cardShop, pageSizes, solid } from "./fixtures";

useWorker();

describe.skipIf(lacks("samples", "pdftoppm"))("the sample roster on the benchmark card", () => {
  const [PHOTO, NAME] = BENCH_TEMPLATE.sides.front.elements;
  let staff, batch, pdf, zip, fronts;

  beforeAll(async () => {
    const shop = await cardShop();
    staff = await addStaff(shop);
    const background = await shop.file(solid("#eef4ff", 1011, 638).png().toBuffer());
    const { front, back } = BENCH_TEMPLATE.sides;
    const template = await shop.template({ ...BENCH_TEMPLATE, sides: { front: { ...front, background }, back } });
    batch = await shop.print(template, { outputs: ["pdf", "archive"] });
    pdf = await shop.download(batch);
    zip = await JSZip.loadAsync(await shop.download(batch, "archive"), { checkCRC32: true });
    fronts = [];
    for (const index of staff.keys()) fronts.push(await pdfPixels(pdf, index * 2 + 1));
  });

  test("gives a front and a back for each person, at the card's exact size", async () => {
    expect(batch).toMatchObject({ status: "completed", total_count: 12, completed_count: 12, failed_count: 0 });
    expect(await pageSizes(pdf)).toEqual(Array(24).fill([85.6, 54]));
  });

  test("keeps every name searchable in its own script, and every leading zero", () => {
    const pages = pdfText(pdf).map((text) => text.replace(/\s+/g, " "));
    staff.forEach(({ name, staff_id }, index) => {
      expect(pages[index * 2]).toContain(name);
      expect(pages[index * 2]).toContain(staff_id);
      expect(pages[index * 2 + 1]).toContain(`Issued to ${name}`);
    });
  });

  test("draws the same pixels from the PDF's fonts as the PNG does from their outlines", async () => {
    for (const [index, { id, name }] of staff.entries()) {
      const png = await imagePixels(await zip.file(`${id}/front.png`).async("nodebuffer"));
      expect([png.width, png.height]).toEqual([1011, 638]);
      expect(inkBox(cropPixels(png, NAME)), name).not.toBeNull();
      expect(differingPixels(png, fronts[index]), name).toBeLessThan(20);
    }
    expect(differingPixels(await popplerPixels(pdf, 7), fronts[3])).toBeLessThan(50);
    // The comparison can tell one name from another.
    expect(differingPixels(cropPixels(fronts[0], NAME), cropPixels(fronts[1], NAME))).toBeGreaterThan(500);
  });

  test("stands all eight photo orientations upright, and draws a placeholder for the missing one", async () => {
    const small = ({ data, width, height }) =>
      sharp(data, { raw: { width, height, channels: 4 } })
        .resize(12, 16)
        .greyscale();
    const [upright, ...others] = fronts.slice(0, 8).map((front) => small(cropPixels(front, PHOTO)));
    const expected = await upright.clone().raw().toBuffer();
    const distance = async (image) =>
      (await image.raw().toBuffer()).reduce((sum, value, i) => sum + Math.abs(value - expected[i]), 0) /
      expected.length;
    for (const photo of others) expect(await distance(photo)).toBeLessThan(4);
    expect(await distance(upright.clone().flop())).toBeGreaterThan(8);
    expect([colorAt(fronts[11], 6, 15), colorAt(fronts[11], 17.5, 29)]).toEqual([
      [229, 231, 235],
      [180, 186, 196],
    ]);
  });

  test("shrinks the longest name into its box", () => {
    const ink = inkBox(cropPixels(fronts[8], { x: 31, y: 10, width: 54, height: 12.5 }));
    expect(31 + ink.left).toBeGreaterThanOrEqual(NAME.x);
    expect(31 + ink.right).toBeLessThanOrEqual(NAME.x + NAME.width);
    expect(ink.right - ink.left).toBeGreaterThan(NAME.width * 0.95);
  });

  test("has a QR code and a barcode that scan, in the PDF and in the archive", async () => {
    const { id, staff_id } = staff[3];
    const backs = [
      await popplerPixels(pdf, 8),
      await pdfPixels(await zip.file(`${id}/card.pdf`).async("nodebuffer"), 2),
      await imagePixels(await zip.file(`${id}/back.png`).async("nodebuffer")),
    ];
    for (const back of backs) {
      expect((await scanCodes(back)).map(({ text }) => text).sort()).toEqual([
        staff_id,
        `https://id.example.org/v/${staff_id}`,
      ]);
    }
    expect(Object.keys(zip.files)).toEqual(
      staff.flatMap(({ id }) => ["front.png", "back.png", "card.pdf"].map((name) => `${id}/${name}`)),
    );
  });

  test("stores the background and each font once, in under 40 KB a card", async () => {
    const objects = (await PDFDocument.load(pdf)).context.enumerateIndirectObjects();
    const streams = objects.map(([, object]) => object).filter((object) => object instanceof PDFRawStream);
    const having = (key, value?) =>
      streams.filter(({ dict }) => dict.has(PDFName.of(key)) && (!value || `${dict.get(PDFName.of(key))}` === value));
    expect(having("Width", "1011")).toHaveLength(1);
    // Latin, Arabic, Hebrew, Chinese, Devanagari, Thai and Korean.
    expect(having("Length1")).toHaveLength(7);
    expect(pdf.length / 12).toBeLessThan(40_000);
  });
});
