import { deflateSync } from "node:zlib";
import type { BarsMark, Layer, Mark, PathMark, PictureMark } from "../../../shared/drawing";
import type { FontBook } from "../fonts";
import { decimal } from "../paths";
import { type GlyphUse, textOperators } from "./text";

/** One side as a PDF content stream, in millimetres from the card's top left. It can go into any file. */
export interface SideContent {
  deflated: Uint8Array;
  /** By font key, which is also the font's name in the stream. */
  glyphs: Map<string, GlyphUse>;
  /** The stream calls them P0, P1 and so on. */
  pictures: PictureMark[];
  /** In hundredths; the stream calls 50 A50. */
  opacities: number[];
}

const PATH_OPERATORS: Record<string, string> = { M: "m", L: "l", C: "c", Z: "h" };

export function operator(name: string, ...values: number[]): string {
  return `${values.map(decimal).join(" ")} ${name}`;
}

/** Greys are written as such, so that black text and bars print with black ink alone. */
function color(hex: string, use: "fill" | "stroke"): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const written = red === green && green === blue ? operator("g", red) : operator("rg", red, green, blue);
  return use === "fill" ? written : written.toUpperCase();
}

function pathOperators(data: string): string {
  return data.replace(
    /([MLCZ])([^MLCZ]*)/g,
    (_, letter: string, values: string) => `${values} ${PATH_OPERATORS[letter]} `,
  );
}

function paintedPath({ d, fill, stroke, stroke_width }: PathMark): string {
  const path = pathOperators(d);
  const filling = fill ? `${color(fill, "fill")} ${path}f ` : "";
  return filling + (stroke ? `${color(stroke, "stroke")} ${operator("w", stroke_width)} ${path}S` : "");
}

function bars({ x, y, module_width, module_height, rects, fill }: BarsMark): string {
  let path = "";
  for (let i = 0; i < rects.length; i += 4) path += `${rects[i]} ${rects[i + 1]} ${rects[i + 2]} ${rects[i + 3]} re `;
  const scale = `${module_width.toFixed(7)} 0 0 ${module_height.toFixed(7)}`;
  return `q ${color(fill, "fill")} ${scale} ${operator("cm", x, y)} ${path}f Q`;
}

/** Every picture is a unit square with y upwards. */
function picture({ x, y, width, height, mirror }: PictureMark, name: string): string {
  const place = (column: number, row: number): string => {
    const [left, bottom] = [column ? x + (column + 1) * width : x, row ? y + row * height : y + height];
    return `q ${operator("cm", column ? -width : width, 0, 0, row ? height : -height, left, bottom)} /${name} Do Q`;
  };
  if (!mirror) return place(0, 0);
  const around = [-1, 0, 1].flatMap((row) =>
    [-1, 0, 1].flatMap((column) => (row || column ? [place(column, row)] : [])),
  );
  const margin = operator("re", x - mirror, y - mirror, width + 2 * mirror, height + 2 * mirror);
  return `q ${margin} W n ${around.join(" ")} Q ${place(0, 0)}`;
}

function placement({ x, y, width, height, rotation }: Layer): string {
  const angle = (rotation * Math.PI) / 180;
  const [cos, sin, cx, cy] = [Math.cos(angle), Math.sin(angle), width / 2, height / 2];
  return operator("cm", cos, sin, -sin, cos, x + cx - cx * cos + cy * sin, y + cy - cx * sin - cy * cos);
}

export function sideContent(layers: Layer[], fonts: FontBook): SideContent {
  const glyphs = new Map<string, GlyphUse>();
  const pictures: PictureMark[] = [];
  const opacities = new Set<number>();

  function operatorsOf(mark: Mark): string {
    if (mark.kind === "path") return paintedPath(mark);
    if (mark.kind === "bars") return bars(mark);
    if (mark.kind === "picture") return picture(mark, `P${pictures.push(mark) - 1}`);
    const used = glyphs.get(mark.font) ?? new Map();
    glyphs.set(mark.font, used);
    return `${color(mark.fill, "fill")} ${textOperators(mark, fonts.byKey(mark.font), used)}`;
  }

  const lines = layers.flatMap((layer) => {
    const opacity = Math.round(layer.opacity * 100);
    if (opacity < 100) opacities.add(opacity);
    const state = [opacity < 100 ? `/A${opacity} gs` : "", layer.clip ? `${pathOperators(layer.clip)}W n` : ""];
    return [`q ${placement(layer)} ${state.join(" ")}`, ...layer.marks.map(operatorsOf), "Q"];
  });
  return { deflated: deflateSync(lines.join("\n"), { level: 3 }), glyphs, pictures, opacities: [...opacities] };
}
