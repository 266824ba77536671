import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { designSchema, marksIn, PT_PER_MM } from "@/lib/modules/cards/schema";
import { renderTasks } from "@/lib/modules/cards/server/render/tasks";
import { differingPixels, imagePixels, inkBox, pdfPixels } from "../../support/pdf";
import { CR80 } from "./fixtures";

const BOX = { x: 10, y: 10, width: 40, height: 20 };
const LONG = "The quick brown fox jumps over the lazy dog again and again";
const fonts = { otf: readFileSync("node_modules/bwip-js/fonts/Inconsolata.otf") };

function setupOf(style) {
  const design = designSchema.parse({
    ...CR80,
    sides: { front: { elements: [{ type: "text", text: "{v}", ...BOX, ...style }] } },
  });
  return {
    design,
    fonts,
    artwork: new Map(),
    labels: { v: "Value" },
    format: { locale: "en", timeZone: "UTC" },
    bleed: 0,
  };
}

function set(v, style = {}) {
  const { sides, problems } = renderTasks.layOut({ setup: setupOf(style), values: { v } });
  const runs = marksIn(sides[0].layers, "glyphs");
  const rows = new Map();
  for (const { clusters } of runs) {
    const row = Math.round(clusters[0].glyphs.at(-1).y);
    rows.set(row, (rows.get(row) ?? "") + clusters.map(({ text }) => text).join(""));
  }
  return {
    runs,
    lines: [...rows.values()],
    size: runs[0]?.size * PT_PER_MM,
    problems: problems.map(({ kind }) => kind),
  };
}

async function printed(v, style = {}) {
  const job = { setup: setupOf(style), cards: [{ v }], title: "", dpi: 300, rasters: new Map(), pictures: new Map() };
  const [{ pdf, pngs }] = await renderTasks.makeFiles(job);
  return { pdf: await pdfPixels(pdf), png: await imagePixels(pngs[0]) };
}

test("digits and Latin keep their order inside right-to-left text, and brackets face the right way", () => {
  // Listed from left to right.
  expect(set("דוד B-102 כהן").lines).toEqual(["ןהכ B-102 דוד"]);
  const glyphsOf = (text) =>
    set(text).runs.flatMap(({ clusters }) => clusters.flatMap(({ glyphs }) => glyphs.map(({ id }) => id)));
  expect(glyphsOf("א(ב)")[0]).toBe(glyphsOf("(")[0]);
});

test("Arabic letters join, even with letter spacing", () => {
  const glyphs = (text, style?) => set(text, style).runs[0].clusters.map((cluster) => cluster.glyphs[0]);
  expect(new Set(glyphs("ممم").map(({ id }) => id)).size).toBe(3);
  expect(glyphs("ممم", { letter_spacing: 0.5 })).toEqual(glyphs("ممم"));
});

test("wrap breaks between words, and reports the lines that do not fit", () => {
  expect(set(LONG, { overflow: "wrap" })).toMatchObject({
    lines: ["The quick brown fox", "jumps over the lazy dog", "again and again"],
    problems: [],
  });
  expect(set(LONG, { overflow: "wrap", height: 9 })).toMatchObject({ lines: { length: 2 }, problems: ["overflow"] });
  expect(set("one\r\ntwo\tthree").lines).toEqual(["one", "two three"]);
});

test("text without spaces wraps too, and loses nothing", () => {
  for (const text of ["王".repeat(25), "W".repeat(25)]) {
    const { lines, problems } = set(text, { overflow: "wrap" });
    expect([lines.length, lines.join(""), problems]).toEqual([3, text, []]);
  }
});

test("shrink leaves short text alone, keeps a one-line box to one line, and stops at its smallest size", () => {
  expect(set("Ana", { height: 5 }).size).toBeCloseTo(10);
  expect(set("Maria-Magdalena Wolfeschlegel", { height: 5 })).toMatchObject({ lines: { length: 1 }, problems: [] });
  const stopped = set(LONG, { height: 5, min_size_pt: 9 });
  expect([Math.round(stopped.size), stopped.problems]).toEqual([9, ["overflow"]]);
});

test("clip prints nothing outside the box", async () => {
  const ink = inkBox((await printed(LONG, { overflow: "clip" })).pdf);
  expect(ink.right).toBeGreaterThan(48.5);
  expect(ink.right).toBeLessThan(50.15);
  expect(ink.bottom).toBeLessThan(15);
});

test.each([
  [
    { align: "left", valign: "top" },
    { left: 10, top: 10 },
  ],
  [
    { align: "right", valign: "bottom" },
    { right: 50, bottom: 30 },
  ],
  [
    { align: "left", valign: "top", padding: 5 },
    { left: 15, top: 15 },
  ],
  [
    { align: "left", valign: "top", rotation: 180 },
    { right: 50, bottom: 30 },
  ],
])("text with %o touches %o", async (style, edges) => {
  const { pdf, png } = await printed("HELLO", style);
  const ink = inkBox(pdf);
  for (const [edge, at] of Object.entries(edges)) expect(Math.abs(ink[edge] - at), edge).toBeLessThan(1.2);
  expect(differingPixels(pdf, png)).toBeLessThan(10);
});

test("centred text lies in the middle of its box", async () => {
  const { left, right, top, bottom } = inkBox((await printed("HHH", { align: "center", valign: "middle" })).pdf);
  expect((left + right) / 2).toBeCloseTo(30, 0);
  expect((top + bottom) / 2).toBeCloseTo(20, 0);
});

test("an uploaded OpenType font prints, and other scripts fall back", async () => {
  const text = "Zoë 42 王";
  expect(set(text, { font: "otf" }).runs.map(({ font }) => font)).toEqual(["otf", "NotoSansSC_400Regular"]);
  const { pdf, png } = await printed(text, { font: "otf" });
  expect(differingPixels(pdf, png)).toBeLessThan(10);
  expect(differingPixels(pdf, (await printed(text)).pdf)).toBeGreaterThan(200);
});

test("characters that no font has are reported, and invisible ones are not", () => {
  expect(set("Ana 😀").problems).toEqual(["missing_glyphs"]);
  expect(set("\u200fAna\u200d\u00ad Mu\u0308ller").problems).toEqual([]);
});
