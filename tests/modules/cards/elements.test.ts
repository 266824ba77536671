import JSZip from "jszip";
import { degrees, PDFDocument, rgb } from "pdf-lib";
import { beforeAll, expect, test } from "vitest";
import { colorAt, differingPixels, imagePixels, inkBox, pdfPixels, scanCodes } from "../../support/pdf";
import { useWorker } from "../../support/worker";
import { cardShop, solid } from "./fixtures";

useWorker();

const BOX = { x: 10, y: 10, width: 30, height: 30 };
const PURE = { red: [255, 0, 0], blue: [0, 0, 255], white: [255, 255, 255], black: [0, 0, 0] };
let shop, wide;

/** The name of the pure colour at each point, or its numbers. */
function colors(pixels, ...points) {
  return points.map(([x, y]) => {
    const color = colorAt(pixels, x, y);
    return Object.keys(PURE).find((name) => PURE[name].every((value, i) => Math.abs(value - color[i]) < 12)) ?? color;
  });
}

/** A card's sides from its PDF, after checking that its PNGs show the same. */
async function sidesOf(design, values = { name: "Ana" }) {
  const id = await shop.person(values);
  const batch = await shop.print(await shop.template(design), { record_ids: [id], outputs: ["pdf", "archive"] });
  const [pdf, zip] = [await shop.download(batch), await JSZip.loadAsync(await shop.download(batch, "archive"))];
  const sides = [];
  for (const [index, png] of zip.file(/png$/).entries()) {
    sides.push(await pdfPixels(pdf, index + 1));
    expect(differingPixels(sides[index], await imagePixels(await png.async("nodebuffer")))).toBeLessThan(30);
  }
  return Object.assign(sides, { pdf });
}

beforeAll(async () => {
  shop = await cardShop({ fields: [{ key: "first_aider", type: "boolean" }] });
  // Red on the left, blue on the right.
  wide = await shop.file(
    solid("red", 800, 400)
      .composite([{ input: await solid("blue").png().toBuffer(), left: 400, top: 0 }])
      .png()
      .toBuffer(),
  );
});

test.each([
  ["code128", "Ab-00101 ^x", "Code128"],
  ["code39", "AB-00101", "Code39"],
  ["ean13", "4006381333931", "EAN13"],
  ["pdf417", "Zoë ^ 王小明 00101", "PDF417"],
  ["datamatrix", "Zoë ^ 王小明 00101", "DataMatrix"],
  ["qr", "https://example.org/?n=محمد", "QRCode"],
])("%s scans on a black card, inside its own quiet zone", async (symbology, name, format) => {
  const kind = symbology === "qr" ? { type: "qr" } : { type: "barcode", symbology, show_text: true };
  const front = {
    background_color: "#000",
    elements: [{ ...kind, text: "{name}", x: 10, y: 10, width: 60, height: 30 }],
  };
  expect(await scanCodes((await sidesOf({ sides: { front } }, { name }))[0])).toEqual([{ format, text: name }]);
});

test("an image is contained, stretched, or covers its box around its focal point", async () => {
  await shop.ok("PATCH", `/files/${wide}`, { focal_point: { x: 1, y: 0.5 } });
  const image = (fit, x) => ({ type: "image", field: "photo", fit, x, y: 10, width: 20, height: 20 });
  const [front] = await sidesOf([image("contain", 0), image("stretch", 30), image("cover", 60)], { photo: wide });
  expect(colors(front, [2, 12], [2, 20], [18, 20])).toEqual(["white", "red", "blue"]);
  expect(colors(front, [32, 12], [48, 28])).toEqual(["red", "blue"]);
  expect(colors(front, [62, 12], [78, 28])).toEqual(["blue", "blue"]);
});

test("a mask cuts an image's corners, a fallback stands in for it, and transparency is kept", async () => {
  const clear = await shop.file(solid("blue").ensureAlpha(0).png().toBuffer());
  const [front] = await sidesOf([
    { type: "image", field: "photo", file: wide, fit: "stretch", mask: "circle", ...BOX },
    { type: "image", file: wide, fit: "stretch", mask: "rounded", radius: 5, ...BOX, x: 45 },
    { type: "image", file: clear, fit: "stretch", ...BOX, x: 45 },
  ]);
  expect(colors(front, [13, 13], [11, 25], [45.5, 10.5], [48, 13])).toEqual(["white", "red", "white", "red"]);
});

test("shapes lie in the order given, turned and see-through as asked", async () => {
  const [front] = await sidesOf([
    { type: "shape", fill: "#f00", x: 10, y: 20, width: 30, height: 4, rotation: 45 },
    { type: "shape", shape: "ellipse", fill: "#00f", x: 23, y: 20, width: 4, height: 4 },
    { type: "shape", fill: "#000", opacity: 0.5, x: 50, y: 10, width: 10, height: 10 },
    { type: "shape", stroke: "#000", stroke_width: 1, x: 65, y: 10, width: 10, height: 10 },
  ]);
  expect(colors(front, [32, 29], [32, 15], [25, 22], [65.5, 15], [70, 15], [64.7, 15])).toEqual([
    "red",
    "white",
    "blue",
    "black",
    "white",
    "white",
  ]);
  expect(Math.abs(colorAt(front, 55, 15)[0] - 128)).toBeLessThan(3);
});

test("an element can be shown only when a field has a value", async () => {
  const badge = [{ type: "shape", fill: "#000", show_if: "first_aider", ...BOX }];
  expect(inkBox(await pdfPixels(await shop.card(badge, { first_aider: true })))).not.toBeNull();
  expect(inkBox(await pdfPixels(await shop.card(badge, { first_aider: false })))).toBeNull();
});

test("a two-page PDF backs both sides as a viewer shows it, and stays vector", async () => {
  const artwork = await PDFDocument.create();
  for (const [color, turn] of [
    [rgb(1, 0, 0), 0],
    [rgb(0, 0, 1), 90],
  ]) {
    const page = artwork.addPage([300, 300]);
    page.setCropBox(100, 100, 200, 200);
    page.setRotation(degrees(turn));
    page.drawRectangle({ x: 100, y: 200, width: 100, height: 100, color });
  }
  const background = await shop.file(artwork.save(), "artwork.pdf");
  const sides = await sidesOf({ sides: { front: { background }, back: { background } } });
  const corners = [
    [2, 2],
    [83, 2],
    [2, 52],
  ];
  expect(colors(sides[0], ...corners)).toEqual(["red", "white", "white"]);
  expect(colors(sides[1], ...corners)).toEqual(["white", "blue", "white"]);
  expect(sides.pdf.includes("/Image")).toBe(false);

  artwork.addPage();
  const front = { background: await shop.file(artwork.save(), "booklet.pdf") };
  const { status, body } = await shop.api("POST", "/card-templates", {
    name: "X",
    collection: "people",
    width_mm: 50,
    height_mm: 50,
    sides: { front },
  });
  expect([status, body.message]).toEqual([422, expect.stringContaining("“booklet.pdf” has 3 pages")]);
});

test("a PDF with printer's marks is cut at its trim box, with only as much bleed as the card has", async () => {
  const points = (...millimetres) => millimetres.map((length) => (length * 72) / 25.4);
  const artwork = await PDFDocument.create();
  const page = artwork.addPage(points(105.6, 74));
  for (const [inset, color] of [
    [0, rgb(0, 0, 0)],
    [5, rgb(0, 0, 1)],
    [10, rgb(1, 0, 0)],
  ]) {
    const [x, width, height] = points(inset, 105.6 - 2 * inset, 74 - 2 * inset);
    page.drawRectangle({ x, y: x, width, height, color });
  }
  page.setTrimBox(...points(10, 10, 85.6, 54));
  page.setBleedBox(...points(5, 5, 95.6, 64));
  const background = await shop.file(artwork.save(), "marks.pdf");
  const design = { bleed_mm: 3, sides: { front: { background }, back: { background, background_bleeds: true } } };
  for (const side of await sidesOf(design)) expect(colors(side, [0.3, 0.3], [85.3, 53.7])).toEqual(["red", "red"]);

  const batch = await shop.print(await shop.template(design), { record_ids: [await shop.person({})], pdf_bleed: true });
  const back = await pdfPixels(await shop.download(batch), 2);
  expect(colors(back, [0.3, 0.3], [2.7, 30], [3.3, 30], [45, 56.7], [45, 57.3])).toEqual([
    "blue",
    "blue",
    "red",
    "red",
    "blue",
  ]);
});

test("artwork without bleed is continued into it, and the page says where to trim", async () => {
  const template = await shop.template({ bleed_mm: 3, sides: { front: { background: wide } } });
  const pdf = await shop.download(await shop.print(template, { record_ids: [await shop.person({})], pdf_bleed: true }));
  expect(colors(await pdfPixels(pdf), [1, 1], [1, 30], [40, 59], [90.6, 59], [50, 1])).toEqual([
    "red",
    "red",
    "red",
    "blue",
    "blue",
  ]);
  const trim = (await PDFDocument.load(pdf)).getPage(0).getTrimBox();
  expect([trim.x, trim.width].map((points) => ((points / 72) * 25.4).toFixed(2))).toEqual(["3.00", "85.60"]);
});
