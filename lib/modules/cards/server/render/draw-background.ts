import { msg, translate } from "@/lib/core/messages";
import type { CardSide, Design, SideName } from "../../shared/design";
import type { Box, Mark } from "../../shared/drawing";
import { checkResolution } from "./draw-image";
import { filled, rectanglePath } from "./paths";
import type { Drawn, Scene } from "./scene";

export function drawBackground(design: Design, name: SideName, side: CardSide, scene: Scene): Drawn {
  const grown = (by: number): Box => ({
    x: -by,
    y: -by,
    width: design.width_mm + 2 * by,
    height: design.height_mm + 2 * by,
  });
  const marks: Mark[] = side.background_color
    ? [filled(rectanglePath(grown(scene.bleed + 1)), side.background_color)]
    : [];
  const artwork = side.background ? scene.artwork.get(side.background) : undefined;
  if (!artwork) return { marks };

  const page = artwork.pdf ? (side.background_page ?? (name === "back" ? 2 : 1)) : null;
  const reach = side.background_bleeds ? design.bleed_mm : 0;
  const box = grown(reach);
  marks.push({
    kind: "picture",
    ...box,
    file: artwork.id,
    page,
    fit: "stretch",
    ...(page && { bleed: reach }),
    mirror: Math.max(0, scene.bleed - reach),
  });
  const label = translate(msg("cards.background"), scene.format.locale);
  return { marks, findings: checkResolution(artwork, box, label) };
}
