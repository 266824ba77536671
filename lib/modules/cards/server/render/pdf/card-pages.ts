import type { CardSize } from "../../../shared/sheets";
import type { SideContent } from "./content";
import { PdfFile, type PdfSources } from "./pdf-file";

/** Takes cards one at a time, and gives the file's bytes as they are ready. */
export interface CardWriter {
  add(sides: SideContent[]): Promise<Buffer>;
  /** Whether the file could end here without leaving a sheet part filled. */
  atBreak(): boolean;
  finish(): Buffer;
}

/** A page for each side, the size of the card and any bleed. */
export function cardPages(card: CardSize, bleed: number, sources: PdfSources): CardWriter {
  const file = new PdfFile(sources);
  const size = { width: card.width_mm + 2 * bleed, height: card.height_mm + 2 * bleed, bleed };
  const units = file.millimetres(size.height, bleed);
  return {
    async add(sides) {
      for (const side of sides) {
        const content = file.context.register(file.context.stream(side.deflated, { Filter: "FlateDecode" }));
        file.addPage(size, [units, content], await file.resourcesOf(side));
      }
      return file.take();
    },
    atBreak: () => true,
    finish: () => file.finish(),
  };
}
