import type { ShapeElement } from "../../shared/elements";
import { ellipsePath, linePath, ownBox, polygonPath, rectanglePath } from "./paths";
import type { Drawn } from "./scene";

function outline(element: ShapeElement, strokeWidth: number): string {
  // A border lies inside the element's box.
  const box = ownBox(element, strokeWidth / 2);
  const { x, y, width, height } = box;
  switch (element.shape) {
    case "rectangle":
      return rectanglePath(box, element.radius);
    case "ellipse":
      return ellipsePath(box);
    case "triangle":
      return polygonPath([x + width / 2, y], [x + width, y + height], [x, y + height]);
    case "line":
      return linePath([0, element.height / 2], [element.width, element.height / 2]);
  }
}

export function drawShape(element: ShapeElement): Drawn {
  const isLine = element.shape === "line";
  const color = isLine ? (element.stroke ?? element.fill ?? "#000000") : element.stroke;
  const stroke = element.stroke_width ? color : null;
  const fill = isLine ? null : element.fill;
  if (!fill && !stroke) return { marks: [] };
  const d = outline(element, stroke ? element.stroke_width : 0);
  return { marks: [{ kind: "path", d, fill, stroke, stroke_width: element.stroke_width }] };
}
