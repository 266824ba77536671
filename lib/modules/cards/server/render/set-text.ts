import { type Box, type GlyphsMark, PT_PER_MM } from "../../shared/drawing";
import type { TextElement } from "../../shared/elements";
import { type Measured, wrap } from "./break-lines";
import type { FontBook, FontChoice } from "./fonts";
import { itemise } from "./itemise";
import { type Line, shapeLine } from "./shape-line";

export type TextStyle = FontChoice &
  Pick<
    TextElement,
    "size_pt" | "min_size_pt" | "color" | "align" | "valign" | "line_height" | "letter_spacing" | "overflow"
  >;

export interface SetText {
  marks: GlyphsMark[];
  overflows: boolean;
  /** The characters that no font has. */
  missing: string[];
}

/** More than fits on any card; it bounds the work that one record can cause. */
const MAX_CHARACTERS = 5000;
const SLACK_MM = 0.01;
const SHRINK_STEPS = 10;
const ONE_LINE_PREFERENCE = 0.7;

function paragraphsOf(text: string): string[] {
  return text
    .slice(0, MAX_CHARACTERS)
    .toWellFormed()
    .normalize("NFC")
    .trim()
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((paragraph) => paragraph.replace(/\p{Cc}/gu, " ").trim());
}

function linesThatFit(box: Box, size: number, style: TextStyle): number {
  return Math.max(1, Math.floor((box.height + SLACK_MM) / (size * style.line_height)));
}

/** The largest size at which the text fits in that many lines with no word split; zero when none does. */
function largestFit(
  paragraphs: Measured[],
  box: Box,
  style: TextStyle,
  range: [number, number],
  maxLines: number,
): number {
  const fits = (size: number): boolean => {
    const wrapped = paragraphs.map((paragraph) => wrap(paragraph, box.width / size));
    const count = wrapped.reduce((sum, { ranges }) => sum + ranges.length, 0);
    return count <= Math.min(maxLines, linesThatFit(box, size, style)) && !wrapped.some((one) => one.splitsWord);
  };
  let [low, high] = range;
  if (fits(high)) return high;
  if (!fits(low)) return 0;
  for (let step = 0; step < SHRINK_STEPS; step++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

function shrunkSize(paragraphs: Measured[], box: Box, style: TextStyle): number {
  const largest = Math.min(style.size_pt / PT_PER_MM, box.height);
  const smallest = Math.min(style.min_size_pt / PT_PER_MM, largest);
  const wrapped = largestFit(paragraphs, box, style, [smallest, largest], Infinity);
  if (wrapped === largest || linesThatFit(box, largest, style) > 1) return wrapped || smallest;
  // A box that was drawn for one line keeps to one, unless wrapping gives much larger letters.
  const single = largestFit(paragraphs, box, style, [smallest, largest], 1);
  return (single >= wrapped * ONE_LINE_PREFERENCE ? single : wrapped) || smallest;
}

function lineStart(line: Line, room: number, align: TextStyle["align"]): number {
  // A line that is cut off keeps its beginning.
  if (room < 0 || align === "start") return line.rightToLeft ? room : 0;
  return align === "left" ? 0 : align === "center" ? room / 2 : room;
}

function placeLines(lines: Line[], size: number, box: Box, style: TextStyle, fonts: FontBook): GlyphsMark[] {
  const primary = fonts.primary(style);
  const { ascender, descender } = primary.font.hExtents();
  const pitch = size * style.line_height;
  const baseline = pitch / 2 + ((ascender + descender) / primary.unitsPerEm / 2) * size;
  const spare = box.height - lines.length * pitch;
  // A single line that is taller than its box spills equally above and below.
  const top = box.y + spare * (spare < 0 ? 0.5 : { top: 0, middle: 0.5, bottom: 1 }[style.valign]);

  return lines.flatMap((line, row) => {
    const left = box.x + lineStart(line, box.width - line.width * size, style.align);
    const y = top + row * pitch + baseline;
    return line.runs.map(({ typeface, rightToLeft, clusters }): GlyphsMark => ({
      kind: "glyphs",
      font: typeface.key,
      size,
      fill: style.color,
      right_to_left: rightToLeft,
      clusters: clusters.map(({ text, glyphs }) => ({
        text,
        glyphs: glyphs.map((glyph) => ({ id: glyph.id, x: left + glyph.x * size, y: y + glyph.y * size })),
      })),
    }));
  });
}

/** Sets text in a box. Lines that do not fit below are left out. */
export function setText(text: string, box: Box, style: TextStyle, fonts: FontBook): SetText {
  const paragraphs = paragraphsOf(text).map((words): Measured => {
    const paragraph = itemise(words, fonts, style);
    return { paragraph, whole: shapeLine(paragraph, style.letter_spacing) };
  });
  const size = style.overflow === "shrink" ? shrunkSize(paragraphs, box, style) : style.size_pt / PT_PER_MM;
  const width = style.overflow === "clip" ? Infinity : box.width / size;
  const wanted = paragraphs.flatMap((measured) => {
    const { ranges } = wrap(measured, width);
    return ranges.map((range) => ({ measured, range: ranges.length > 1 ? range : undefined }));
  });
  const lines = wanted
    .slice(0, linesThatFit(box, size, style))
    .map(({ measured, range }) =>
      range ? shapeLine(measured.paragraph, style.letter_spacing, ...range) : measured.whole,
    );
  const marks = placeLines(lines, size, box, style, fonts);

  // Reshaping a wrapped line can change its width by a kerning pair.
  const tooWide = lines.some((line) => (line.width - 0.1) * size > box.width);
  const missing = marks.flatMap(({ clusters }) => clusters.filter(({ glyphs }) => glyphs.some(({ id }) => id === 0)));
  return {
    marks,
    overflows: tooWide || lines.length < wanted.length || size > box.height * 1.2 || text.length > MAX_CHARACTERS,
    missing: [...new Set(missing.map((cluster) => cluster.text))],
  };
}
