import type { GlyphsMark } from "../../../shared/drawing";
import { decimal } from "../paths";
import type { Typeface } from "../typeface";

/** The glyphs used from one font, each with the text that it stands for, if any. */
export type GlyphUse = Map<number, string>;

export function hex16(value: number): string {
  return value.toString(16).padStart(4, "0");
}

export function utf16Hex(text: string): string {
  return Buffer.from(text, "utf16le").swap16().toString("hex");
}

/** A glyph's width as the PDF declares it, in thousandths of an em. */
export function declaredWidth(typeface: Typeface, glyph: number): number {
  return Math.round((typeface.advanceOf(glyph) * 1000) / typeface.unitsPerEm);
}

/** Character codes are glyph ids, so that streams made apart can share one font. Notes each glyph in `used`. */
export function textOperators(mark: GlyphsMark, typeface: Typeface, used: GlyphUse): string {
  const { size } = mark;
  let output = `BT /${mark.font} 1 Tf `;
  let shown = "";
  let pen: { x: number; y: number } | undefined;
  const flush = (): void => {
    if (shown) output += `[${shown}]TJ `;
    shown = "";
  };

  for (const { text, glyphs } of mark.clusters) {
    const plain = glyphs.length === 1 && text.length === 1 && glyphs[0]?.id === typeface.glyphFor(text.charCodeAt(0));
    const drawn = glyphs.find(({ id }) => typeface.advanceOf(id) > 0) ?? glyphs[0];
    if (!plain || !drawn?.id) {
      flush();
      // Readers take right-to-left text in the order that it is drawn, and reverse it themselves.
      const actual = mark.right_to_left ? [...text].reverse().join("") : text;
      output += `/Span<</ActualText<feff${utf16Hex(actual)}>>>BDC `;
    }
    for (const glyph of glyphs) {
      const { id, x, y } = glyph;
      if (plain || !used.get(id)) used.set(id, glyph === drawn && id ? text : "");
      if (pen?.y !== y) {
        flush();
        output += `${decimal(size)} 0 0 ${decimal(-size)} ${decimal(x)} ${decimal(y)} Tm `;
        pen = { x, y };
      }
      const shift = Math.round(((pen.x - x) / size) * 1000);
      shown += `${shift || ""}<${hex16(id)}>`;
      pen.x += ((declaredWidth(typeface, id) - shift) * size) / 1000;
    }
    if (!plain || !drawn?.id) {
      flush();
      output += "EMC ";
    }
  }
  flush();
  return `${output}ET`;
}
