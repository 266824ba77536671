import { Buffer as GlyphBuffer, BufferFlag, Direction, Feature, shape } from "harfbuzzjs";
import { inVisualOrder, type Item, type Paragraph } from "./itemise";
import type { Typeface } from "./typeface";

/** Lengths are in ems, so that one shaping serves every size. */
export interface ShapedCluster {
  /** Where its text starts in the paragraph. */
  index: number;
  text: string;
  advance: number;
  glyphs: { id: number; x: number; y: number }[];
}

export interface ShapedRun {
  typeface: Typeface;
  rightToLeft: boolean;
  clusters: ShapedCluster[];
}

export interface Line {
  runs: ShapedRun[];
  width: number;
  rightToLeft: boolean;
}

const JOINED = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Gurmukhi}]/u;
const NO_LIGATURES = [new Feature("liga", 0), new Feature("clig", 0)];

const buffer = new GlyphBuffer();

function shapeItem({ start, end, typeface, level }: Item, paragraph: string, pen: number, spacing: number): ShapedRun {
  const text = paragraph.slice(start, end);
  const rightToLeft = level % 2 === 1;
  const gap = spacing && !JOINED.test(text) ? spacing : 0;
  buffer.reset();
  buffer.setFlags(BufferFlag.REMOVE_DEFAULT_IGNORABLES);
  buffer.addText(text);
  buffer.setDirection(rightToLeft ? Direction.RTL : Direction.LTR);
  buffer.guessSegmentProperties();
  shape(typeface.font, buffer, gap ? NO_LIGATURES : undefined);

  const positions = buffer.getGlyphPositions();
  const em = typeface.unitsPerEm;
  const clusters: ShapedCluster[] = [];
  let x = pen;
  buffer.getGlyphInfos().forEach(({ codepoint: id, cluster: offset }, i) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[i] ?? {};
    let cluster = clusters.at(-1);
    if (cluster?.index !== start + offset) {
      if (cluster) x += gap;
      clusters.push((cluster = { index: start + offset, text: "", advance: gap, glyphs: [] }));
    }
    cluster.glyphs.push({ id, x: x + xOffset / em, y: -yOffset / em });
    cluster.advance += xAdvance / em;
    x += xAdvance / em;
  });
  clusters.forEach((cluster, i) => {
    cluster.text = paragraph.slice(cluster.index, clusters[rightToLeft ? i - 1 : i + 1]?.index ?? end);
  });
  return { typeface, rightToLeft, clusters };
}

/** Shapes part of a paragraph as one line, from left to right. */
export function shapeLine(paragraph: Paragraph, spacing: number, start = 0, end = paragraph.text.length): Line {
  const items = paragraph.items
    .filter((item) => item.end > start && item.start < end)
    .map((item) => ({ ...item, start: Math.max(item.start, start), end: Math.min(item.end, end) }));
  let width = 0;
  const runs = inVisualOrder(items).flatMap((item) => {
    const run = shapeItem(item, paragraph.text, width, spacing);
    for (const { advance } of run.clusters) width += advance;
    return run.clusters.length ? [run] : [];
  });
  // No gap follows the last letter.
  const trailing = JOINED.test(runs.at(-1)?.clusters.at(-1)?.text ?? "") || !runs.length ? 0 : spacing;
  return { runs, width: width - trailing, rightToLeft: paragraph.rightToLeft };
}
