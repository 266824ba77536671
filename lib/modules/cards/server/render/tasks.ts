import type { Image } from "@napi-rs/canvas";
import { type Layer, type Outlines, pictureKey, type PictureMark } from "../../shared/drawing";
import type { CardSize, SheetOptions } from "../../shared/sheets";
import { FontBook } from "./fonts";
import { type CardLayout, cardLayouter, type Problem } from "./lay-out-card";
import { outlinesOf } from "./outlines";
import { type SideContent, sideContent } from "./pdf/content";
import type { PdfPicture } from "./pdf/picture";
import type { PageRaster } from "./pdf-artwork";
import type { CardValues, Setup } from "./scene";

interface Cards {
  setup: Setup;
  cards: CardValues[];
}

export interface DrawnCard {
  /** What stops it from being printed. */
  blocker?: Problem;
  /** A fault in the renderer, which must not take the other cards with it. */
  fault?: unknown;
  sides: SideContent[];
}

export interface CardFiles {
  /** In the order of the sides. */
  pngs: Uint8Array[];
  pdf: Uint8Array;
}

function layouterFor(setup: Setup): { fonts: FontBook; layOut(values: CardValues): CardLayout } {
  const fonts = new FontBook(setup.fonts);
  return { fonts, layOut: cardLayouter(setup.design, { ...setup, fonts }) };
}

function lookUp<T>(pictures: Map<string, T>, mark: PictureMark): T {
  const picture = pictures.get(pictureKey(mark));
  if (!picture) throw new Error(`The picture ${pictureKey(mark)} was not loaded.`);
  return picture;
}

/** Skia and pdf-lib are loaded only by the tasks that use them, so that a thread starts quickly. */
async function pngPainter(setup: Setup, fonts: FontBook, dpi: number, rasters: Map<string, Uint8Array>) {
  const [{ renderPng }, { loadImage }] = await Promise.all([import("./png"), import("@napi-rs/canvas")]);
  const images = new Map<string, Image>();
  for (const [key, bytes] of rasters) images.set(key, await loadImage(Buffer.from(bytes)));
  return (layers: Layer[]) =>
    renderPng({ design: setup.design, layers, dpi, fonts, picture: (mark) => lookUp(images, mark) });
}

/** Everything that the renderer does. Each task is a pure function of plain data, and runs on a thread. */
export const renderTasks = {
  layOut({ setup, values }: { setup: Setup; values: CardValues }): CardLayout & { outlines: Outlines } {
    const { fonts, layOut } = layouterFor(setup);
    const layout = layOut(values);
    return {
      ...layout,
      outlines: outlinesOf(
        layout.sides.flatMap(({ layers }) => layers),
        fonts,
      ),
    };
  },

  check({ setup, cards }: Cards): Problem[][] {
    const { layOut } = layouterFor(setup);
    return cards.map((values) => layOut(values).problems);
  },

  draw({ setup, cards }: Cards): DrawnCard[] {
    const { fonts, layOut } = layouterFor(setup);
    return cards.map((values) => {
      try {
        const { sides, problems } = layOut(values);
        const blocker = problems.find(({ blocking }) => blocking);
        return { blocker, sides: blocker ? [] : sides.map(({ layers }) => sideContent(layers, fonts)) };
      } catch (fault) {
        return { fault, sides: [] };
      }
    });
  },

  async paint(job: {
    setup: Setup;
    layers: Layer[];
    dpi: number;
    rasters: Map<string, Uint8Array>;
  }): Promise<Uint8Array> {
    return (await pngPainter(job.setup, new FontBook(job.setup.fonts), job.dpi, job.rasters))(job.layers);
  },

  /** Each card's own files, for the archive. */
  async makeFiles(
    job: Cards & { title: string; dpi: number; rasters: Map<string, Uint8Array>; pictures: Map<string, PdfPicture> },
  ): Promise<CardFiles[]> {
    const { setup, title } = job;
    const { fonts, layOut } = layouterFor(setup);
    const paint = await pngPainter(setup, fonts, job.dpi, job.rasters);
    const { cardPages } = await import("./pdf/card-pages");
    const files: CardFiles[] = [];
    for (const values of job.cards) {
      const sides = layOut(values).sides.map(({ layers }) => layers);
      const writer = cardPages(setup.design, 0, { title, fonts, picture: (mark) => lookUp(job.pictures, mark) });
      const pages = await writer.add(sides.map((layers) => sideContent(layers, fonts)));
      files.push({ pngs: await Promise.all(sides.map(paint)), pdf: Buffer.concat([pages, writer.finish()]) });
    }
    return files;
  },

  calibrate: async (job: { card: CardSize; sheet: SheetOptions; locale: string }): Promise<Uint8Array> =>
    (await import("./pdf/calibration")).calibrationPdf(job.card, job.sheet, job.locale),
  rasterisePage: async (job: PageRaster): Promise<Uint8Array> => (await import("./pdf-artwork")).rasterisePage(job),
  countPages: async (data: Uint8Array): Promise<number> => (await import("./pdf-artwork")).countPages(data),
};
