import type { PDFRef } from "pdf-lib";
import type { Box } from "../../../shared/drawing";
import { planSheet, type SheetPlan, sideAngles, slotBehind } from "../../../shared/imposition";
import type { CardSize, SheetOptions } from "../../../shared/sheets";
import type { CardWriter } from "./card-pages";
import { operator, type SideContent } from "./content";
import { PdfFile, type PdfSources } from "./pdf-file";

const MARK = { gap: 1, length: 4, width: 0.1 };

/** Marks in the margins, in line with every cut. */
function cropMarks(slots: Box[], bleed: number): string {
  const xs = [...new Set(slots.flatMap(({ x, width }) => [x, x + width]))];
  const ys = [...new Set(slots.flatMap(({ y, height }) => [y, y + height]))];
  const clear = bleed + MARK.gap;
  const outside = (edges: number[]): number[] => [Math.min(...edges) - clear - MARK.length, Math.max(...edges) + clear];
  const line = (x: number, y: number, across: number, down: number): string =>
    `${operator("m", x, y)} ${operator("l", x + across, y + down)}`;
  const lines = [
    ...outside(ys).flatMap((y) => xs.map((x) => line(x, y, 0, MARK.length))),
    ...outside(xs).flatMap((x) => ys.map((y) => line(x, y, MARK.length, 0))),
  ];
  return `0 G ${operator("w", MARK.width)} ${lines.join(" ")} S`;
}

function place(name: string, slot: Box, angle: number, card: CardSize, { bleed }: SheetPlan): string {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [
    `q ${operator("re", slot.x - bleed, slot.y - bleed, slot.width + 2 * bleed, slot.height + 2 * bleed)} W n`,
    operator("cm", cos, sin, -sin, cos, slot.x + slot.width / 2, slot.y + slot.height / 2),
    operator("cm", 1, 0, 0, 1, -card.width_mm / 2, -card.height_mm / 2),
    `/${name} Do Q`,
  ].join(" ");
}

export function duplexHint({ duplex }: SheetOptions): Parameters<PdfFile["finish"]>[0] {
  return duplex === "none" ? undefined : duplex === "long_edge" ? "DuplexFlipLongEdge" : "DuplexFlipShortEdge";
}

/** Cards laid out on sheets: a page of fronts, then the page of their backs. */
export function sheetPages(card: CardSize, options: SheetOptions, sources: PdfSources): CardWriter {
  const plan = planSheet(card, options);
  const angles = sideAngles(plan, options);
  const file = new PdfFile(sources);
  const { context } = file;
  const units = file.millimetres(plan.height);
  const faces = [
    { angle: angles.front, slots: plan.slots },
    { angle: angles.back, slots: plan.slots.map((slot) => slotBehind(plan, options, slot)) },
  ];
  const BBox = [-plan.bleed, -plan.bleed, card.width_mm + plan.bleed, card.height_mm + plan.bleed];
  // For each place on the sheet in hand, the card's sides.
  let sheet: PDFRef[][] = Array.from({ length: options.first_position - 1 }, () => []);
  let twoSided = false;

  async function toForm(side: SideContent): Promise<PDFRef> {
    const form = {
      Type: "XObject",
      Subtype: "Form",
      BBox,
      Filter: "FlateDecode",
      Resources: await file.resourcesOf(side),
    };
    return context.register(context.stream(side.deflated, form));
  }

  function endSheet(): void {
    faces.forEach(({ angle, slots }, face) => {
      const XObject: Record<string, PDFRef> = {};
      const placed = slots.flatMap((slot, index) => {
        const form = sheet[index]?.[face];
        if (!form) return [];
        XObject[`C${index}`] = form;
        return [place(`C${index}`, slot, angle, card, plan)];
      });
      if (!placed.length) return;
      if (plan.cropMarks) placed.push(cropMarks(slots, plan.bleed));
      file.addPage(plan, [units, context.register(context.stream(placed.join("\n")))], context.obj({ XObject }));
    });
    sheet = [];
  }

  return {
    async add(sides) {
      const forms: PDFRef[] = [];
      for (const side of options.duplex === "none" ? sides.slice(0, 1) : sides) forms.push(await toForm(side));
      twoSided = forms.length > 1;
      if (sheet.push(forms) === plan.slots.length) endSheet();
      return file.take();
    },
    atBreak: () => sheet.length === 0,
    finish() {
      endSheet();
      return file.finish(twoSided ? duplexHint(options) : undefined);
    },
  };
}
