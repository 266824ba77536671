import { msg, translate } from "@/lib/core/messages";
import type { Box, Mark } from "../../../shared/drawing";
import { planSheet, slotBehind } from "../../../shared/imposition";
import type { CardSize, SheetOptions } from "../../../shared/sheets";
import { FontBook } from "../fonts";
import { linePath, rectanglePath } from "../paths";
import { setText, type TextStyle } from "../set-text";
import { sideContent } from "./content";
import { PdfFile } from "./pdf-file";
import { duplexHint } from "./sheet-pages";

/** How far each scale reaches from its middle, and the length of the rule that shows scaling. */
const [REACH_MM, RULE_MM] = [8, 100];
const STYLE: TextStyle = {
  ...{ font: null, weight: 400, italic: false, color: "#000000", align: "center", valign: "top", overflow: "shrink" },
  ...{ size_pt: 9, min_size_pt: 4, line_height: 1.35, letter_spacing: 0 },
};
const fonts = new FontBook();

function stroked(d: string, stroke = "#000000"): Mark {
  return { kind: "path", d, fill: null, stroke, stroke_width: 0.15 };
}

function words(text: string, box: Box, size_pt = STYLE.size_pt): Mark[] {
  return setText(text, box, { ...STYLE, size_pt }, fonts).marks;
}

function cross(x: number, y: number): Mark {
  const arm = REACH_MM * 2;
  return stroked(linePath([x - arm, y], [x + arm, y]) + linePath([x, y - arm], [x, y + arm]));
}

/** Two rulers, numbered so that the front's cross, seen through the paper, points at the offset to add. */
function scales(x: number, y: number): Mark[] {
  const out = REACH_MM + 3;
  return Array.from({ length: REACH_MM * 4 + 1 }, (_, index) => index / 2 - REACH_MM).flatMap((at) => {
    const long = Number.isInteger(at) ? 3 : 1.5;
    const ticks =
      linePath([x + at, y - out], [x + at, y - out - long]) + linePath([x - out, y + at], [x - out - long, y + at]);
    if (at % 2 !== 0) return [stroked(ticks)];
    const label = (left: number, top: number): Mark[] =>
      words(String(at), { x: left - 2, y: top - 1, width: 4, height: 2 }, 4);
    return [stroked(ticks), ...label(x + at, y - out - 4.5), ...label(x - out - 5, y + at)];
  });
}

/** One two-sided sheet that shows how far a printer's backs are from its fronts, and whether it scales. */
export async function calibrationPdf(card: CardSize, options: SheetOptions, locale: string): Promise<Buffer> {
  const plan = planSheet(card, options);
  const { width, height, slots } = plan;
  const [x, y] = [width / 2, height / 2];
  const middle = slotBehind(plan, options, { x, y, width: 0, height: 0 });
  const note = { x: width * 0.15, y: y + 32, width: width * 0.7, height: 30 };
  const outlines = (boxes: Box[]): Mark => stroked(boxes.map((box) => rectanglePath(box)).join(""), "#bbbbbb");
  const rule = stroked(rectanglePath({ x: x - RULE_MM / 2, y: y + 26, width: RULE_MM, height: 2 }));
  const offsets = { x: options.offset_x_mm, y: options.offset_y_mm };
  const faces = [
    [outlines(slots), cross(x, y), rule, ...words(translate(msg("batches.calibration.front"), locale), note)],
    [
      outlines(slots.map((slot) => slotBehind(plan, options, slot))),
      ...scales(middle.x, middle.y),
      ...words(translate(msg("batches.calibration.back", offsets), locale), note),
    ],
  ];

  const title = translate(msg("batches.calibration.title"), locale);
  const file = new PdfFile({ title, fonts, picture: () => Promise.reject(new Error("This page has no pictures.")) });
  for (const marks of faces) {
    const layer = { element: null, x: 0, y: 0, width, height, rotation: 0, opacity: 1, clip: null, marks };
    const side = sideContent([layer], fonts);
    const content = file.context.register(file.context.stream(side.deflated, { Filter: "FlateDecode" }));
    file.addPage(plan, [file.millimetres(height), content], await file.resourcesOf(side));
  }
  return file.finish(duplexHint(options));
}
