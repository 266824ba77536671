import fc from "fast-check";
import { h } from "preact";
import { expect, test } from "vitest";
import {
  applyChanges,
  blockDefinitions,
  blockIn,
  blockSetNamed,
  blockSets,
  blocksInputSchema,
  checkBlocks,
  faqsBlock,
  field,
  heroBlock,
  MAX_BLOCKS,
  newBlock,
  readVideo,
} from "@/lib/modules/blocks/schema";
import { themeColours } from "@/lib/modules/site/schema";
import { customBlockViews } from "@/lib/modules/site/server/custom";
import { createTestWorkspace } from "../../support/workspace";

// As a developer would list it in that file, which is read when the views load.
customBlockViews.push({
  block: faqsBlock,
  Component: ({ data }) => h("ol", null, ...data.faqs.map(({ question }) => h("li", null, question))),
});
const { blockViews } = await import("@/lib/modules/site/server/views");
const { previewBlocks } = await import("@/lib/modules/site/server");

const all = blockSetNamed("all");
const check = (type, data, rest = {}, rules = {}) => checkBlocks([{ type, data, ...rest }], { set: all, ...rules });
const refused = (...given) => Object.keys(check(...given).problems).map((path) => path.replace("blocks.0.", ""));

test("every block has a view, and every set names real blocks and fields", () => {
  expect([...blockViews.keys()].sort()).toEqual(blockDefinitions.map(({ type }) => type).sort());
  for (const set of blockSets)
    for (const type of [...set.blocks, ...Object.values(set.roles ?? {}).flat()])
      expect(blockIn(set, type), type).toBeDefined();
});

test("a developer's view replaces a built-in block's own, inside the same section", async () => {
  const { owner } = await createTestWorkspace();
  const data = { faqs: [{ question: "Why?", answer: "So." }], background: "tint" };
  const { html } = await previewBlocks.call(owner, { blocks: [{ type: "faqs", data }] });
  expect(html).toMatch(/data-block="faqs" data-bg="tint"[^>]*><div[^>]*><ol><li>Why\?<\/li><\/ol><\/div>/);
});

test("options take their defaults, and are read as people write them", () => {
  const { blocks, problems } = check("text-with-two-images", {
    content: "Hi",
    image_1: "a",
    image_2: { id: "b" },
    layout: "images-stacked-right",
  });
  expect(problems).toEqual({});
  expect(blocks[0]).toMatchObject({
    type: "text_with_two_images",
    published: true,
    data: { image_2: "b", layout: "images_stacked_end", image_aspect: "16:9", spacing: "md", ctas: [] },
  });
  expect(check("hero", { headline: "Hi", overlay_opacity: 0, is_published: false }).blocks[0]).toMatchObject({
    published: false,
    data: { overlay_opacity: "0" },
  });
});

test.each([
  ["hero", "height", 400, "small"],
  ["hero", "text_color", "dark grey", "dark"],
  ["text", "max_width", 896, "large"],
  ["image", "max_width", "4xl", "large"],
  ["carousel", "height", "600", "large"],
  ["text_with_two_images", "image_size", 50, "large"],
])("a %s block's %s may be written as %s", (type, key, given, stored) => {
  expect(check(type, { [key]: given }, { published: false })).toMatchObject({ blocks: [{ data: { [key]: stored } }] });
});

test("a block is hidden wherever a program puts the switch", () => {
  const shown = (data, rest) =>
    checkBlocks(blocksInputSchema.parse([{ type: "faqs", data, ...rest }]), { set: all }).blocks[0].published;
  expect([shown({}), shown({ published: true, is_published: null })]).toEqual([true, true]);
  expect([
    shown({ published: false }, { published: true }),
    shown({ is_published: 0 }),
    shown({}, { is_published: false }),
  ]).toEqual([false, false, false]);
});

test.each([
  ["hero", {}, "data.headline"],
  ["hero", { headline: { en: " ", ar: "" } }, "data.headline"],
  ["hero", { headline: { English: "Hi" } }, "data.headline"],
  ["hero", { headline: "😀".repeat(256) }, "data.headline"],
  ["hero", { headline: "Hi", height: "h-96" }, "data.height"],
  ["hero", { headline: "Hi", ctas: [{ label: "Go", url: " java\tscript:alert(1)" }] }, "data.ctas.0.url"],
  ["hero", { headline: "Hi", ctas: Array(7).fill({ label: "Go", url: "/" }) }, "data.ctas"],
  ["text", { content: "<p></p>" }, "data.content"],
  ["text", { content: "a".repeat(100_001) }, "data.content"],
  ["video", { video_url: "https://example.com/watch" }, "data.video_url"],
  ["gallery", { images: Array(51).fill("a") }, "data.images"],
  ["carousel", { images: ["a"] }, "data.images"],
  ["carousel", { images: Array(21).fill("a") }, "data.images"],
  ["faqs", { faqs: [{ question: "Why?", answer: "a".repeat(2001) }] }, "data.faqs.0.answer"],
  ["faqs", { faqs: Array(201).fill({ question: "Why?", answer: "So." }) }, "data.faqs"],
  ["faqs", { faqs: "many" }, "data.faqs"],
  ["hero", { headline: "Hi", sub_headline: "Lost" }, "data.sub_headline"],
  ["faqs", { faqs: [{ question: "Why?", answer: "So.", anwser: "Lost" }] }, "data.faqs.0.anwser"],
  ["constructor", {}, "type"],
])("a wrong %s block is refused at its field (case %#)", (type, data, path) => {
  expect(refused(type, data)).toEqual([path]);
});

test("limits are inclusive, and a hidden block may be unfinished but not wrong", () => {
  expect(refused("hero", { headline: "😀".repeat(255) })).toEqual([]);
  expect(refused("hero", {}, { published: false })).toEqual([]);
  expect(refused("hero", { height: "huge" }, { published: false })).toEqual(["data.height"]);
  expect(
    [MAX_BLOCKS, MAX_BLOCKS + 1].map(
      (count) => blocksInputSchema.safeParse(Array(count).fill({ type: "faqs" })).success,
    ),
  ).toEqual([true, false]);
});

test("any data gives a block that passes a second check unchanged, or a reason", () => {
  const anyBlock = fc
    .constantFrom(...blockDefinitions)
    .chain(({ type, fields }) =>
      fc.tuple(
        fc.constant(type),
        fc.dictionary(fc.constantFrom(...Object.keys(fields)), fc.jsonValue(), { maxKeys: 2 }),
      ),
    );
  const property = fc.property(anyBlock, ([type, data]) => {
    const { blocks, problems } = check(type, data, { published: false });
    if (!Object.keys(problems).length) expect(checkBlocks(blocks, { set: all })).toEqual({ blocks, problems: {} });
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

test("fields are added, reordered, hidden and changed, and the use wins over the global change", () => {
  const global = {
    add: { tagline: field.text("Tagline") },
    hide: ["description", "subheadline"],
    change: { headline: { max: 100 } },
  };
  const use = { order: ["tagline"], change: { headline: { max: 60 }, description: { hidden: false } } };
  const fields = applyChanges(heroBlock.fields, [global, use]);
  expect(Object.keys(fields).slice(0, 2)).toEqual(["tagline", "headline"]);
  expect(fields).toMatchObject({
    headline: { max: 60, required: true },
    description: { hidden: false },
    subheadline: { hidden: true },
  });
  expect(() => applyChanges(heroBlock.fields, [{ hide: ["headlin"] }])).toThrow("headlin");
});

test("a set's changes and roles decide what is accepted", () => {
  const set = {
    name: "mine",
    label: "Mine",
    blocks: ["hero", "text"],
    roles: { editor: ["text"] },
    changes: { hero: { change: { headline: { max: 5 }, height: { default: "screen" } } } },
  };
  expect(newBlock(set, "hero").data.height).toBe("screen");
  expect(refused("hero", { headline: "Too long" }, {}, { set, role: "owner" })).toEqual(["data.headline"]);
  expect(refused("hero", { headline: "Hi" }, {}, { set, role: "editor" })).toEqual(["type"]);
  expect(
    refused("hero", { headline: "Hi" }, { id: "a" }, { set, role: "editor", before: [{ id: "a", type: "hero" }] }),
  ).toEqual([]);
});

test("a block whose code has gone keeps its data", () => {
  const before = [{ id: "a", type: "retired", published: true, data: { words: "Kept" } }];
  expect(checkBlocks(before, { set: all, role: "owner", before })).toEqual({ blocks: before, problems: {} });
});

test.each([
  ["https://www.youtube.com/watch?v=abcdefghijk&t=1m5s", "https://www.youtube-nocookie.com/embed/abcdefghijk?start=65"],
  ["https://youtu.be/abcdefghijk", "https://www.youtube-nocookie.com/embed/abcdefghijk"],
  ["https://m.youtube.com/shorts/abcdefghijk", "https://www.youtube-nocookie.com/embed/abcdefghijk"],
  ["https://vimeo.com/12345/0123456789", "https://player.vimeo.com/video/12345?dnt=1&h=0123456789"],
  ["https://vimeo.com/channels/staff/12345", "https://player.vimeo.com/video/12345?dnt=1"],
  ["https://media.example/a%20b.MP4?v=1", "https://media.example/a%20b.MP4?v=1"],
  ["https://notyoutube.com/watch?v=abcdefghijk", undefined],
  ["https://a;b.example/film.mp4", undefined],
  ["javascript:alert(1)//.mp4", undefined],
])("the video %s plays from %s", (address, src) => {
  expect(readVideo(address)?.src).toBe(src);
});

test("text can be read on every background, whatever the accent", () => {
  const luminance = (hex) =>
    hex
      .match(/\w\w/g)
      .map((pair) => parseInt(pair, 16) / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
      .reduce((sum, c, index) => sum + c * [0.2126, 0.7152, 0.0722][index], 0.05);
  const steps = ["00", "33", "66", "99", "cc", "ff"];
  const faint = steps
    .flatMap((r) => steps.flatMap((g) => steps.map((b) => `#${r}${g}${b}`)))
    .filter((accent) => {
      const {
        "--accent": fill,
        "--on-accent": onFill,
        "--accent-text": link,
        "--accent-light": light,
        "--tint": tint,
        "--dark": dark,
      } = themeColours(accent);
      const pairs = [
        [fill, onFill],
        [link, tint],
        [link, "#f5f5f2"],
        [light, dark],
        ["#d3d9e0", dark],
        ["#535d6b", tint],
      ];
      return pairs.some(([a, b]) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a)) < 4.5);
    });
  expect(faint).toEqual([]);
});
