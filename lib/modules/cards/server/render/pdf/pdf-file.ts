import { PDFContext, PDFHexString, type PDFDict, type PDFObject, PDFRawStream, type PDFRef, PDFString } from "pdf-lib";
import { pictureKey, type PictureMark, PT_PER_MM } from "../../../shared/drawing";
import type { FontBook } from "../fonts";
import type { SideContent } from "./content";
import { embedFont } from "./embed-font";
import { embedPicture } from "./embed-picture";
import type { PdfPicture } from "./picture";
import type { GlyphUse } from "./text";

export interface PdfSources {
  title: string;
  fonts: FontBook;
  /** Asked once for each distinct picture. */
  picture(mark: PictureMark): Promise<PdfPicture> | PdfPicture;
}

export interface PageSize {
  width: number;
  height: number;
  /** The margin that is cut off, if the page is one card. */
  bleed?: number;
}

const HEADER = "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n";
/** Viewers open a two-level page tree much sooner than one long list. */
const PAGES_PER_NODE = 128;
const [STREAM, END_STREAM, END_OBJECT] = [
  Buffer.from("\nstream\n"),
  Buffer.from("\nendstream"),
  Buffer.from("\nendobj\n"),
];

function bytesOf(object: PDFObject): Uint8Array {
  const bytes = Buffer.allocUnsafe(object.sizeInBytes());
  return bytes.subarray(0, object.copyBytesInto(bytes, 0));
}

/**
 * A PDF that is written as it is made. pdf-lib builds the objects, and `take` hands over their bytes
 * and forgets them, so memory does not grow with the pages. Each font and picture is stored once.
 */
export class PdfFile {
  readonly context = PDFContext.create();
  /** The bytes handed over so far. */
  size = 0;
  private readonly root = this.context.nextRef();
  private readonly nodes: { ref: PDFRef; kids: PDFRef[] }[] = [];
  private readonly offsets: number[] = [];
  private readonly fonts = new Map<string, { ref: PDFRef; used: GlyphUse }>();
  private readonly pictures = new Map<string, PDFRef>();

  constructor(private readonly sources: PdfSources) {}

  async resourcesOf({ glyphs, pictures, opacities }: SideContent): Promise<PDFDict> {
    const Font: Record<string, PDFRef> = {};
    for (const [key, used] of glyphs) {
      const font = this.fonts.get(key) ?? { ref: this.context.nextRef(), used: new Map() };
      this.fonts.set(key, font);
      for (const [id, text] of used) if (!font.used.get(id)) font.used.set(id, text);
      Font[key] = font.ref;
    }
    const XObject: Record<string, PDFRef> = {};
    for (const [index, mark] of pictures.entries()) {
      const key = pictureKey(mark);
      const ref = this.pictures.get(key) ?? (await embedPicture(this.context, await this.sources.picture(mark)));
      this.pictures.set(key, ref);
      XObject[`P${index}`] = ref;
    }
    const ExtGState = Object.fromEntries(opacities.map((value) => [`A${value}`, { ca: value / 100, CA: value / 100 }]));
    return this.context.obj({ Font, XObject, ExtGState });
  }

  /** A stream that makes those after it count in millimetres, downwards, from `margin` inside the top left. */
  millimetres(height: number, margin = 0): PDFRef {
    const [scale, left, top] = [1, margin, height - margin].map((value) => (value * PT_PER_MM).toFixed(7));
    return this.context.register(this.context.stream(`${scale} 0 0 -${scale} ${left} ${top} cm\n`));
  }

  addPage({ width, height, bleed }: PageSize, Contents: PDFRef[], Resources: PDFDict): void {
    let node = this.nodes.at(-1);
    if (!node || node.kids.length === PAGES_PER_NODE)
      this.nodes.push((node = { ref: this.context.nextRef(), kids: [] }));
    const box = (inset: number): number[] =>
      [inset, inset, width - inset, height - inset].map((value) => Number((value * PT_PER_MM).toFixed(4)));
    const boxes = { MediaBox: box(0), ...(bleed ? { BleedBox: box(0), TrimBox: box(bleed) } : {}) };
    node.kids.push(
      this.context.register(this.context.obj({ Type: "Page", Parent: node.ref, ...boxes, Resources, Contents })),
    );
  }

  /** The bytes of all that was added since the last call. */
  take(): Buffer {
    const pieces: Uint8Array[] = [];
    const write = (piece: Uint8Array): void => {
      pieces.push(piece);
      this.size += piece.length;
    };
    if (!this.size) write(Buffer.from(HEADER, "latin1"));
    for (const [ref, object] of this.context.enumerateIndirectObjects()) {
      this.offsets[ref.objectNumber] = this.size;
      // pdf-lib copies a stream byte by byte, which is slow for photos.
      const stream = object instanceof PDFRawStream ? object : undefined;
      stream?.updateDict();
      write(Buffer.from(`${ref.objectNumber} 0 obj\n`));
      write(bytesOf(stream?.dict ?? object));
      if (stream) [STREAM, stream.contents, END_STREAM].forEach(write);
      write(END_OBJECT);
      this.context.delete(ref);
    }
    return Buffer.concat(pieces);
  }

  /** The rest of the file. `duplex` is a hint that print dialogs start from. */
  finish(duplex?: "DuplexFlipLongEdge" | "DuplexFlipShortEdge"): Buffer {
    const { context, nodes, root } = this;
    for (const [key, { ref, used }] of this.fonts) embedFont(context, ref, this.sources.fonts.byKey(key), used);
    for (const { ref, kids } of nodes)
      context.assign(ref, context.obj({ Type: "Pages", Parent: root, Kids: kids, Count: kids.length }));
    const Count = nodes.reduce((sum, { kids }) => sum + kids.length, 0);
    context.assign(root, context.obj({ Type: "Pages", Kids: nodes.map(({ ref }) => ref), Count }));
    const ViewerPreferences = { PrintScaling: "None", Duplex: duplex };
    const Root = context.register(context.obj({ Type: "Catalog", Pages: root, ViewerPreferences }));
    const about = { Title: PDFHexString.fromText(this.sources.title), Producer: PDFString.of("Tungsten") };
    const Info = context.register(context.obj({ ...about, CreationDate: PDFString.fromDate(new Date()) }));

    const body = this.take();
    const entries = Array.from(this.offsets, (offset?: number) =>
      offset === undefined ? "0000000000 65535 f \n" : `${String(offset).padStart(10, "0")} 00000 n \n`,
    );
    const trailer = context.obj({ Size: entries.length, Root, Info });
    const table = `xref\n0 ${entries.length}\n${entries.join("")}trailer\n${trailer.toString()}\nstartxref\n${this.size}\n%%EOF\n`;
    return Buffer.concat([body, Buffer.from(table)]);
  }
}
