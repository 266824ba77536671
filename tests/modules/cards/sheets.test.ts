import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { planSheet, sheetSchema } from "@/lib/modules/cards/schema";
import { colorAt, cropPixels, inkBox, pdfPixels, scanCodes } from "../../support/pdf";
import { useWorker } from "../../support/worker";
import { cardShop, CR80, pageSizes } from "./fixtures";

useWorker();

const DPI = 110;
const side = (name) => ({
  elements: [
    { type: "qr", text: `${name} {staff_id}`, x: 25, y: 15, width: 25, height: 25 },
    { type: "shape", fill: "#f00", x: 0, y: 0, width: 10, height: 10 },
  ],
});
let shop, ids, landscape, portrait;

beforeAll(async () => {
  shop = await cardShop();
  ids = await shop.people(11);
  const sides = { front: side("F"), back: side("B") };
  landscape = await shop.template({ sides });
  portrait = await shop.template({ width_mm: 54, height_mm: 85.6, sides });
});

const sheets = async (template, sheet, record_ids = ids) =>
  shop.download(await shop.print(template, { outputs: ["sheets"], sheet, record_ids }), "sheets");

async function turned({ data, width, height }, angle) {
  const result = await sharp(data, { raw: { width, height, channels: 4 } })
    .rotate(angle)
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...result.info, data: result.data };
}

/** What a cut-out card says, and whether its red corner is at the top left. */
async function cutOut(page, box, angle) {
  const card = await turned(cropPixels(page, box, DPI), angle);
  const [code] = await scanCodes(card);
  return code ? `${code.text}${colorAt(card, 5, 5, DPI).join() === "255,0,0" ? "" : " askew"}` : "";
}

test.each([
  ["upright A4, long edge", { orientation: "portrait", duplex: "long_edge", left_mm: 8, top_mm: 6 }, "sideways"],
  ["upright A4, short edge", { orientation: "portrait", duplex: "short_edge", left_mm: 8, top_mm: 6 }, "upwards"],
  ["Letter on its side, long edge", { paper: "letter", orientation: "landscape", duplex: "long_edge" }, "upwards"],
  ["Letter on its side, short edge", { paper: "letter", orientation: "landscape", duplex: "short_edge" }, "sideways"],
  ["a stock that turns the cards", { stock: "a4_85x54_10", duplex: "long_edge" }, "sideways"],
])("on %s each back lies behind its own front, on a part-filled last sheet too", async (_, options, flip) => {
  const sheet = { ...options, first_position: 3 };
  const quarter = "stock" in options ? 90 : 0;
  const { slots, width } = planSheet(
    { ...(quarter ? { width_mm: 54, height_mm: 85.6 } : CR80), bleed_mm: 0 },
    sheetSchema.parse(sheet),
  );
  const pdf = await sheets(quarter ? portrait : landscape, sheet);
  expect(await pageSizes(pdf)).toHaveLength(4);

  const seen = [];
  for (const page of [1, 3]) {
    // However the printer flips it, look at the back as if the sheet were the page of a book.
    const [fronts, backs] = [
      await pdfPixels(pdf, page, DPI),
      await turned(await pdfPixels(pdf, page + 1, DPI), flip === "upwards" ? 180 : 0),
    ];
    for (const slot of slots) {
      seen.push(
        [
          await cutOut(fronts, slot, -quarter),
          await cutOut(backs, { ...slot, x: width - slot.x - slot.width }, quarter),
        ].join(),
      );
    }
  }
  const cards = ids.map((_id, index) => `F S${index + 1},B S${index + 1}`);
  expect(seen).toEqual([",", ",", ...cards, ...Array(slots.length * 2 - 13).fill(",")]);
});

test("cards keep their exact size on a sheet, with bleed, crop marks, and the backs moved by the offset", async () => {
  const black = { background_color: "#000" };
  const template = await shop.template({ sides: { front: black, back: black } });
  const sheet = { paper: "custom", width_mm: 120, height_mm: 90, bleed_mm: 2, offset_x_mm: 1.5, offset_y_mm: -1 };
  const pdf = await sheets(template, { ...sheet, crop_marks: false }, [ids[0]]);
  expect(await pageSizes(pdf)).toEqual([
    [120, 90],
    [120, 90],
  ]);
  const edges = async (page, file = pdf) => Object.values(inkBox(await pdfPixels(file, page)));
  const near = (...values) =>
    values.map((value) => expect.toSatisfy((actual) => Math.abs(actual - value) < 0.15, `near ${value}`));
  expect(await edges(1)).toEqual(near(15.2, 16, 104.8, 74));
  expect(await edges(2)).toEqual(near(16.7, 15, 106.3, 73));

  const marked = await pdfPixels(await sheets(template, sheet, [ids[0]]));
  const above = inkBox(cropPixels(marked, { x: 0, y: 0, width: 120, height: 15.5 }));
  expect([above.left, above.right]).toEqual(near(17.2, 102.8));
});

test("A4 holds ten cards, and fronts can be printed alone", async () => {
  expect(await pageSizes(await sheets(landscape, { duplex: "none" }))).toEqual([
    [210, 297],
    [210, 297],
  ]);
});

test.each([
  [{ columns: 4, orientation: "portrait" }, "do not fit on this paper"],
  [{ first_position: 11 }, "only 10 positions"],
  [{ stock: "letter_3_5x2_10" }, "smaller than the template"],
  [{ paper: "custom" }, "width and height"],
])("sheets with %o are refused with the reason", async (sheet, reason) => {
  const { status, body } = await shop.api("POST", "/card-batches", { template: landscape, outputs: ["sheets"], sheet });
  expect([status, body.message]).toEqual([422, expect.stringContaining(reason)]);
});

test("the calibration page's scales move with the offset", async () => {
  const scalesAt = async (query) => {
    const pdf = await shop.ok("GET", `/card-templates/${landscape}/calibration?${query}`);
    expect(await pageSizes(pdf)).toEqual([
      [210, 297],
      [210, 297],
    ]);
    return inkBox(cropPixels(await pdfPixels(pdf, 2), { x: 80, y: 125, width: 50, height: 40 }));
  };
  const [plain, moved] = [await scalesAt(""), await scalesAt("sheet[offset_x_mm]=2&sheet[offset_y_mm]=-1.5")];
  expect([moved.left - plain.left, moved.top - plain.top]).toEqual([expect.closeTo(2, 0.6), expect.closeTo(-1.5, 0.6)]);
});
