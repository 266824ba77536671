import { msg } from "@/lib/core/messages";
import { type Box, type Mark, PT_PER_MM } from "../../shared/drawing";
import type { CodeElement } from "../../shared/elements";
import { encodeCode, type Symbol2D } from "./encode-code";
import { filled, fitInside, ownBox, rectanglePath } from "./paths";
import type { Drawn, Scene } from "./scene";
import { setText, type TextStyle } from "./set-text";

/** Two dots of a 300 dpi card printer. */
const MIN_MODULE_MM = 0.169;
const MAX_CAPTION_MM = 3.5;

/** The symbol with its quiet zone. */
function frameOf({ columns, rows, quiet, rowHeight }: Symbol2D, room: Box): Box {
  return rowHeight === null ? room : fitInside(room, columns + 2 * quiet, rows * rowHeight + 2 * quiet);
}

function caption(value: string, box: Box, color: string, scene: Scene): Mark[] {
  const style: TextStyle = {
    ...{ font: null, weight: 400, italic: false, color, align: "center", valign: "middle", overflow: "shrink" },
    ...{ size_pt: box.height * 0.75 * PT_PER_MM, min_size_pt: 2, line_height: 1.2, letter_spacing: 0.06 },
  };
  return setText(value, box, style, scene.fonts).marks;
}

export function drawCode(element: CodeElement, value: string, label: string, scene: Scene): Drawn {
  if (!value) return { marks: [] };
  const symbol = encodeCode(element, value);
  if ("key" in symbol) {
    return { marks: [], findings: [{ kind: "bad_code", reason: msg(symbol.key, { ...symbol.values, label }) }] };
  }
  const box = ownBox(element);
  const captionHeight =
    element.type === "barcode" && element.show_text ? Math.min(box.height * 0.3, MAX_CAPTION_MM) : 0;
  const frame = frameOf(symbol, { ...box, height: box.height - captionHeight });
  const module = frame.width / (symbol.columns + 2 * symbol.quiet);
  const margin = symbol.rowHeight === null ? Math.min(frame.height * 0.08, 1) : symbol.quiet * module;
  const barsHeight = frame.height - margin * (captionHeight && symbol.rowHeight === null ? 1 : 2);

  const marks: Mark[] = element.background ? [filled(rectanglePath(box), element.background)] : [];
  marks.push({
    kind: "bars",
    x: frame.x + symbol.quiet * module,
    y: frame.y + margin,
    module_width: module,
    module_height: barsHeight / symbol.rows,
    rects: symbol.rects,
    fill: element.color,
  });
  if (captionHeight) {
    marks.push(
      ...caption(value, { ...box, y: box.height - captionHeight, height: captionHeight }, element.color, scene),
    );
  }
  const dense = module < MIN_MODULE_MM;
  return {
    marks,
    findings: dense ? [{ kind: "dense_code", reason: msg("cards.problems.dense_code", { label }) }] : [],
  };
}
