import { msg } from "@/lib/core/messages";
import type { TextElement } from "../../shared/elements";
import { filled, ownBox, rectanglePath } from "./paths";
import type { Drawn, Finding, Scene } from "./scene";
import { setText } from "./set-text";

export function drawText(element: TextElement, text: string, label: string, scene: Scene): Drawn {
  // With no words there is no coloured box either.
  if (!text.trim()) return { marks: [] };
  const { marks, overflows, missing } = setText(text, ownBox(element, element.padding), element, scene.fonts);
  const findings: Finding[] = [];
  if (overflows) findings.push({ kind: "overflow", reason: msg("cards.problems.overflow", { label }) });
  if (missing.length) {
    const characters = missing.slice(0, 8).join(" ");
    findings.push({ kind: "missing_glyphs", reason: msg("cards.problems.missing_glyphs", { label, characters }) });
  }
  const box = ownBox(element);
  return {
    marks: element.background ? [filled(rectanglePath(box, element.radius), element.background), ...marks] : marks,
    // Only when needed, because accents and tails may properly reach outside the box.
    clip: overflows ? rectanglePath(box) : undefined,
    findings,
  };
}
