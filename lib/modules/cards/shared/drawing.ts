import { z } from "zod";
import { sideNameSchema } from "./design";

export const MM_PER_INCH = 25.4;
export const PT_PER_MM = 72 / MM_PER_INCH;

const box = { x: z.number(), y: z.number(), width: z.number(), height: z.number() };

/** SVG path data, with only the absolute commands M, L, C and Z. */
const pathMark = z.object({
  kind: z.literal("path"),
  d: z.string(),
  fill: z.string().nullable(),
  stroke: z.string().nullable(),
  stroke_width: z.number(),
});

/** A barcode's dark parts: `rects` holds x, y, width, height for each, in modules from the mark's corner. */
const barsMark = z.object({
  kind: z.literal("bars"),
  x: z.number(),
  y: z.number(),
  module_width: z.number(),
  module_height: z.number(),
  rects: z.array(z.number()),
  fill: z.string(),
});

/** Glyphs that stand together for some text, each at its place on the baseline. */
const cluster = z.object({
  text: z.string(),
  glyphs: z.array(z.object({ id: z.number(), x: z.number(), y: z.number() })),
});

const glyphsMark = z.object({
  kind: z.literal("glyphs"),
  font: z.string(),
  /** The em, in millimetres. */
  size: z.number(),
  fill: z.string(),
  right_to_left: z.boolean(),
  /** From left to right. */
  clusters: z.array(cluster),
});

/** A file drawn to fill the box exactly: `cover` crops it around its focal point first. */
const pictureMark = z.object({
  kind: z.literal("picture"),
  ...box,
  file: z.string(),
  /** Of a PDF, whose last page stands in for one that it lacks; null for an image. */
  page: z.number().nullable(),
  fit: z.enum(["cover", "stretch"]),
  /** How far the box reaches past the cut, for a PDF's page that says where it is trimmed. */
  bleed: z.number().optional(),
  /** How far a PDF with bleed continues it outwards, mirrored, so that a cut that wanders shows no white edge. */
  mirror: z.number().optional(),
});

export const markSchema = z.discriminatedUnion("kind", [pathMark, barsMark, glyphsMark, pictureMark]);

/** One element, or the background, as marks in millimetres from the corner of its own box. */
export const layerSchema = z.object({
  /** Null for the background. */
  element: z.string().nullable(),
  ...box,
  rotation: z.number(),
  opacity: z.number(),
  /** Path data that limits every mark. */
  clip: z.string().nullable(),
  marks: z.array(markSchema),
});

/** Each glyph's path data, by font and glyph id, with y upwards. */
export const outlinesSchema = z.record(
  z.string(),
  z.object({ units_per_em: z.number(), paths: z.record(z.string(), z.string()) }),
);

export const PROBLEM_KINDS = [
  "required",
  "bad_code",
  "missing_photo",
  "low_resolution",
  "empty_field",
  "overflow",
  "missing_glyphs",
  "dense_code",
] as const;

export const cardProblemSchema = z.object({
  kind: z.enum(PROBLEM_KINDS),
  /** Whether it stops the card from being printed. */
  blocking: z.boolean(),
  side: sideNameSchema,
  element: z.string().nullable(),
  message: z.string(),
});

export type Box = { x: number; y: number; width: number; height: number };
export type Mark = z.output<typeof markSchema>;
export type PathMark = z.output<typeof pathMark>;
export type BarsMark = z.output<typeof barsMark>;
export type GlyphsMark = z.output<typeof glyphsMark>;
export type PictureMark = z.output<typeof pictureMark>;
export type Layer = z.output<typeof layerSchema>;
export type Outlines = z.output<typeof outlinesSchema>;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];
export type CardProblem = z.output<typeof cardProblemSchema>;

export function marksIn<Kind extends Mark["kind"]>(layers: Layer[], kind: Kind): Extract<Mark, { kind: Kind }>[] {
  return layers.flatMap(({ marks }) =>
    marks.filter((mark): mark is Extract<Mark, { kind: Kind }> => mark.kind === kind),
  );
}

/** The same for two marks that show the same pixels. */
export function pictureKey({ file, page, fit, width, height, bleed = 0 }: PictureMark): string {
  return [file, page, fit, width.toFixed(2), height.toFixed(2), ...(bleed ? [bleed] : [])].join(" ");
}

export function toPixels(millimetres: number, dpi: number): number {
  return Math.max(1, Math.round((millimetres / MM_PER_INCH) * dpi));
}
