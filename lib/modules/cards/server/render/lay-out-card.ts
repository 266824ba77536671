import { msg } from "@/lib/core/messages";
import { fillTokens, parseTokens, type TextPart, type Token, type TokenValue } from "@/lib/core/tokens";
import { type Design, type SideName, sidesOf } from "../../shared/design";
import type { Layer } from "../../shared/drawing";
import type { CardElement, CodeElement, ImageElement, TextElement } from "../../shared/elements";
import { drawBackground } from "./draw-background";
import { drawCode } from "./draw-code";
import { drawImage } from "./draw-image";
import { drawShape } from "./draw-shape";
import { drawText } from "./draw-text";
import type { CardValues, Drawn, Finding, Scene } from "./scene";

export interface Problem extends Finding {
  blocking: boolean;
  side: SideName;
  element: string | null;
}

export interface CardLayout {
  sides: { name: SideName; layers: Layer[] }[];
  problems: Problem[];
}

type Draw = (values: CardValues) => Drawn;

function emptyFinding(required: boolean, kind: "missing_photo" | "empty_field", label: string): Finding {
  const found = required ? "required" : kind;
  return { kind: found, reason: msg(`cards.problems.${found}`, { label }) };
}

function imageDrawer(element: ImageElement, scene: Scene): Draw {
  const { field, file, required } = element;
  const label = element.name ?? scene.labels[field ?? ""] ?? "";
  const fixed = drawImage(element, file ? scene.artwork.get(file) : undefined, label);
  if (!field) return () => fixed;
  const missing = { ...fixed, findings: [emptyFinding(required, "missing_photo", label)] };
  return (values) => {
    const value = values[field];
    return typeof value === "object" && "image" in value ? drawImage(element, value.image, label) : missing;
  };
}

function tokenDrawer(element: TextElement | CodeElement, scene: Scene): Draw {
  const parts: TextPart[] = parseTokens(element.text);
  const tokens = parts.filter((part) => typeof part !== "string");
  const labelOf = ({ path }: Token): string => scene.labels[path] ?? path;
  const label = element.name ?? (tokens.map(labelOf).join(", ") || element.text.slice(0, 30));
  const needed = tokens.filter(({ filters }) => !filters.some(({ name }) => name === "default"));
  let last: { text: string; drawn: Drawn } | undefined;

  return (values) => {
    const valueOf = (path: string): TokenValue => {
      const value = values[path];
      return typeof value === "object" && "image" in value ? undefined : value;
    };
    const empty = needed.filter(({ path }) => !valueOf(path));
    // A code made of only the fixed part of its text would scan, and lead nowhere.
    const hollow = element.type !== "text" && empty.length > 0 && empty.length === tokens.length;
    const filled = hollow ? "" : fillTokens(parts, valueOf, scene.format);
    // A missing middle name leaves no gap.
    const gappy = element.type === "text" && tokens.some(({ path }) => !valueOf(path));
    const text = gappy ? filled.replace(/ {2,}/g, " ") : filled;
    if (last?.text !== text) {
      const drawn =
        element.type === "text" ? drawText(element, text, label, scene) : drawCode(element, text, label, scene);
      last = { text, drawn };
    }
    if (!empty.length) return last.drawn;
    const findings = empty.map((token) => emptyFinding(element.required, "empty_field", labelOf(token)));
    return { ...last.drawn, findings: [...findings, ...(last.drawn.findings ?? [])] };
  };
}

function drawerFor(element: CardElement, scene: Scene): Draw {
  if (element.type === "image") return imageDrawer(element, scene);
  if (element.type !== "shape") return tokenDrawer(element, scene);
  const drawn = drawShape(element);
  return () => drawn;
}

/** The one layout behind the PDF, the PNG and the preview. Whatever does not vary between cards is worked out once. */
export function cardLayouter(design: Design, scene: Scene): (values: CardValues) => CardLayout {
  const card = { id: undefined, x: 0, y: 0, width: design.width_mm, height: design.height_mm };
  const sides = sidesOf(design).map(([name, side]) => {
    const background = drawBackground(design, name, side, scene);
    const behind = { element: { ...card, rotation: 0, opacity: 1, show_if: null }, draw: (): Drawn => background };
    return {
      name,
      drawers: [behind, ...side.elements.map((element) => ({ element, draw: drawerFor(element, scene) }))],
    };
  });

  return (values) => {
    const problems: Problem[] = [];
    const laidOut = sides.map(({ name, drawers }) => {
      const layers: Layer[] = [];
      for (const { element, draw } of drawers) {
        const { id = null, x, y, width, height, rotation, opacity, show_if } = element;
        if (show_if && !values[show_if]) continue;
        const { marks, clip = null, findings = [] } = draw(values);
        if (marks.length) layers.push({ element: id, x, y, width, height, rotation, opacity, clip, marks });
        for (const finding of findings) {
          const blocking = finding.kind === "required" || finding.kind === "bad_code";
          problems.push({ ...finding, blocking, side: name, element: id });
        }
      }
      return { name, layers };
    });
    return { sides: laidOut, problems };
  };
}
