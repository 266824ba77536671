import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { type PDFContext, type PDFRef, PDFString } from "pdf-lib";
import type { Typeface } from "../typeface";
import { subsetFont } from "./subset-font";
import { declaredWidth, type GlyphUse, hex16, utf16Hex } from "./text";

/** A CMap takes at most this many entries in one block. */
const BLOCK = 100;
const SYMBOLIC = 4;
const POSTSCRIPT_NAME = 6;

function toUnicode(used: GlyphUse): string {
  const entries = [...used].filter(([, text]) => text).map(([id, text]) => `<${hex16(id)}> <${utf16Hex(text)}>`);
  const blocks: string[] = [];
  for (let i = 0; i < entries.length; i += BLOCK) {
    const block = entries.slice(i, i + BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

/** Six capitals tell one subset of a font from another. */
function subsetName(typeface: Typeface, ids: number[]): string {
  const digest = createHash("sha256").update(`${typeface.key} ${ids.join()}`).digest();
  const tag = String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)));
  return `${tag}+${typeface.font.face.getName(POSTSCRIPT_NAME, "en").replace(/[^\w-]/g, "") || "Font"}`;
}

/** Writes a CID font with just the glyphs used, under a reference that pages already hold. */
export function embedFont(context: PDFContext, ref: PDFRef, typeface: Typeface, used: GlyphUse): void {
  const ids = [...used.keys()].sort((a, b) => a - b);
  const program = subsetFont(typeface.bytes, ids);
  const isCff = program.toString("latin1", 0, 4) === "OTTO";
  const name = subsetName(typeface, ids);
  const { ascender, descender } = typeface.font.hExtents();
  const [ascent = 0, descent = 0] = [ascender, descender].map((units) =>
    Math.round((units * 1000) / typeface.unitsPerEm),
  );

  const about = isCff ? { Subtype: "OpenType" } : { Length1: program.length };
  const file = context.register(context.stream(deflateSync(program), { Filter: "FlateDecode", ...about }));
  const descriptor = context.obj({
    Type: "FontDescriptor",
    FontName: name,
    Flags: SYMBOLIC,
    FontBBox: [-1000, descent, 3000, ascent],
    ItalicAngle: 0,
    Ascent: ascent,
    Descent: descent,
    CapHeight: 700,
    StemV: 80,
    [isCff ? "FontFile3" : "FontFile2"]: file,
  });
  const descendant = context.obj({
    Type: "Font",
    ...(isCff ? { Subtype: "CIDFontType0" } : { Subtype: "CIDFontType2", CIDToGIDMap: "Identity" }),
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("Identity"), Supplement: 0 },
    FontDescriptor: context.register(descriptor),
    W: ids.flatMap((id) => [id, [declaredWidth(typeface, id)]]),
  });
  context.assign(
    ref,
    context.obj({
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [context.register(descendant)],
      ToUnicode: context.register(context.stream(deflateSync(toUnicode(used)), { Filter: "FlateDecode" })),
    }),
  );
}
