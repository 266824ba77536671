import { type Layer, marksIn, type Outlines } from "../../shared/drawing";
import type { FontBook } from "./fonts";

/** The outline of every glyph that the layers use. */
export function outlinesOf(layers: Layer[], fonts: FontBook): Outlines {
  const outlines: Outlines = {};
  for (const { font, clusters } of marksIn(layers, "glyphs")) {
    const typeface = fonts.byKey(font);
    const { paths: known } = (outlines[font] ??= { units_per_em: typeface.unitsPerEm, paths: {} });
    for (const { id } of clusters.flatMap(({ glyphs }) => glyphs)) known[id] = typeface.outlineOf(id);
  }
  return outlines;
}
