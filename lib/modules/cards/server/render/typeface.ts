import { Blob, Face, Font } from "harfbuzzjs";

/** One font file, open in HarfBuzz. Measures are in the font's own units. */
export class Typeface {
  readonly font: Font;
  readonly unitsPerEm: number;
  private readonly advances = new Map<number, number>();
  private readonly glyphs = new Map<number, number>();
  private readonly outlines = new Map<number, string>();

  constructor(
    readonly key: string,
    readonly bytes: Uint8Array,
  ) {
    const face = new Face(new Blob(bytes));
    this.font = new Font(face);
    this.unitsPerEm = face.upem;
  }

  /** The glyph for a character on its own; 0 when there is none. */
  glyphFor(codePoint: number): number {
    return this.glyphs.get(codePoint) ?? remember(this.glyphs, codePoint, this.font.nominalGlyph(codePoint) ?? 0);
  }

  advanceOf(glyph: number): number {
    return this.advances.get(glyph) ?? remember(this.advances, glyph, this.font.glyphHAdvance(glyph));
  }

  outlineOf(glyph: number): string {
    return this.outlines.get(glyph) ?? remember(this.outlines, glyph, this.font.glyphToPath(glyph));
  }
}

function remember<T>(known: Map<number, T>, key: number, value: T): T {
  known.set(key, value);
  return value;
}
