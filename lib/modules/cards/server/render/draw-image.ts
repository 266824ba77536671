import { msg } from "@/lib/core/messages";
import { type Box, type Mark, MM_PER_INCH } from "../../shared/drawing";
import type { ImageElement } from "../../shared/elements";
import { ellipsePath, filled, fitInside, ownBox, rectanglePath } from "./paths";
import type { Artwork, Drawn, Finding } from "./scene";

const MIN_DPI = 150;
const [PLACEHOLDER_GROUND, PLACEHOLDER_FIGURE] = ["#e5e7eb", "#b4bac4"];

function silhouette(box: Box): Mark[] {
  const unit = Math.min(box.width, box.height * 0.9);
  const [middle, bottom] = [box.x + box.width / 2, box.y + box.height];
  const oval = (width: number, height: number, rise: number): Mark =>
    filled(
      ellipsePath({
        x: middle - (width * unit) / 2,
        y: bottom - rise * unit,
        width: width * unit,
        height: height * unit,
      }),
      PLACEHOLDER_FIGURE,
    );
  return [filled(rectanglePath(box), PLACEHOLDER_GROUND), oval(0.42, 0.46, 0.9), oval(0.86, 0.8, 0.38)];
}

/** A finding when an image that fills the box would print blurred. */
export function checkResolution(image: Artwork, box: Box, label: string): Finding[] {
  const dpi = Math.round(Math.min(image.width / box.width, image.height / box.height) * MM_PER_INCH);
  if (image.pdf || dpi >= MIN_DPI) return [];
  return [{ kind: "low_resolution", reason: msg("cards.problems.low_resolution", { label, dpi }) }];
}

export function drawImage(element: ImageElement, image: Artwork | undefined, label: string): Drawn {
  if (!image && element.placeholder === "none") return { marks: [] };
  const room = element.mask === "circle" ? fitInside(ownBox(element), 1, 1) : ownBox(element);
  const box = image && element.fit === "contain" ? fitInside(room, image.width, image.height) : room;
  const edge =
    element.mask === "circle" ? ellipsePath(room) : rectanglePath(box, element.mask === "rounded" ? element.radius : 0);

  const fit = element.fit === "cover" ? "cover" : "stretch";
  const marks: Mark[] = image ? [{ kind: "picture", ...box, file: image.id, page: null, fit }] : silhouette(box);
  if (element.stroke && element.stroke_width) {
    // Twice as wide, because the clip hides the outer half.
    marks.push({ kind: "path", d: edge, fill: null, stroke: element.stroke, stroke_width: element.stroke_width * 2 });
  }
  const plain = image && element.mask === "none" && !element.stroke;
  return { marks, clip: plain ? undefined : edge, findings: image && checkResolution(image, box, label) };
}
