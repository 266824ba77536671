import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

export const MAX_LENGTH_MM = 1200;
export const FONT_WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900] as const;
export const SYMBOLOGIES = ["code128", "code39", "ean13", "pdf417", "datamatrix"] as const;

/** `#rgb` or `#rrggbb`; always the long form, in lower case, once parsed. */
export const colorSchema = z
  .string()
  .refine((text) => /^#([\da-f]{3}){1,2}$/i.test(text), problem("cards.errors.color"))
  .overwrite((text) => (text.length === 4 ? text.replace(/\w/g, "$&$&") : text).toLowerCase());

const position = z.number().min(-MAX_LENGTH_MM).max(MAX_LENGTH_MM);
const length = z.number().min(0.1).max(MAX_LENGTH_MM);
const inset = z.number().min(0).max(MAX_LENGTH_MM);
const tokenText = z.string().max(4000);
export const fieldPathSchema = z.string().min(1).max(200);

/** Lengths are millimetres from the top left of the trimmed card. Later elements lie on top. */
const placed = {
  /** Unique in the template; filled in on saving when absent. */
  id: z.string().min(1).max(64).optional(),
  name: z.string().max(100).optional(),
  x: position,
  y: position,
  width: length,
  height: length,
  /** Degrees clockwise, about the element's centre. */
  rotation: z.number().min(-360).max(360).default(0),
  opacity: z.number().min(0).max(1).default(1),
  locked: z.boolean().default(false),
  /** Drawn only when this field has a value. */
  show_if: fieldPathSchema.nullable().default(null),
};

/** A record for which one of the element's fields is empty gets no card. */
const required = z.boolean().default(false);

export const textElementSchema = z.object({
  type: z.literal("text"),
  ...placed,
  text: tokenText,
  required,
  /** An uploaded TTF or OTF file, which has one weight and slant of its own; null for Noto Sans. */
  font: idSchema.nullable().default(null),
  weight: z.literal(FONT_WEIGHTS).default(400),
  italic: z.boolean().default(false),
  size_pt: z.number().min(1).max(500).default(10),
  /** How far `shrink` may go. */
  min_size_pt: z.number().min(1).max(500).default(4),
  color: colorSchema.default("#000000"),
  background: colorSchema.nullable().default(null),
  radius: inset.default(0),
  padding: inset.default(0),
  /** `start` is the right for right-to-left text. */
  align: z.enum(["left", "center", "right", "start"]).default("left"),
  valign: z.enum(["top", "middle", "bottom"]).default("top"),
  line_height: z.number().min(0.5).max(4).default(1.25),
  /** In ems. Scripts whose letters join are never spaced. */
  letter_spacing: z.number().min(-0.2).max(2).default(0),
  /** `shrink` wraps too, and is the default because it alone loses no text. */
  overflow: z.enum(["wrap", "clip", "shrink"]).default("shrink"),
});

export const imageElementSchema = z.object({
  type: z.literal("image"),
  ...placed,
  field: fieldPathSchema.nullable().default(null),
  /** A fixed picture, such as a logo; with a `field`, the fallback for records that have none. */
  file: idSchema.nullable().default(null),
  /** What is drawn when there is neither. */
  placeholder: z.enum(["silhouette", "none"]).default("silhouette"),
  required,
  fit: z.enum(["contain", "cover", "stretch"]).default("contain"),
  mask: z.enum(["none", "rounded", "circle"]).default("none"),
  radius: inset.default(2),
  stroke: colorSchema.nullable().default(null),
  stroke_width: inset.default(0.3),
});

/** The quiet zone lies inside the element's box, in the background colour. */
const coded = {
  ...placed,
  text: tokenText,
  required,
  color: colorSchema.default("#000000"),
  background: colorSchema.nullable().default("#ffffff"),
};

export const qrElementSchema = z.object({
  type: z.literal("qr"),
  ...coded,
  error_correction: z.enum(["L", "M", "Q", "H"]).default("M"),
});

export const barcodeElementSchema = z.object({
  type: z.literal("barcode"),
  ...coded,
  symbology: z.enum(SYMBOLOGIES).default("code128"),
  /** Prints the value under the bars. */
  show_text: z.boolean().default(false),
});

export const shapeElementSchema = z.object({
  type: z.literal("shape"),
  ...placed,
  /** A line runs across the middle of its box. */
  shape: z.enum(["rectangle", "ellipse", "triangle", "line"]).default("rectangle"),
  fill: colorSchema.nullable().default(null),
  stroke: colorSchema.nullable().default(null),
  stroke_width: inset.default(0.3),
  radius: inset.default(0),
});

export const elementSchema = z.discriminatedUnion("type", [
  textElementSchema,
  imageElementSchema,
  qrElementSchema,
  barcodeElementSchema,
  shapeElementSchema,
]);

export type CardElement = z.output<typeof elementSchema>;
export type CardElementInput = z.input<typeof elementSchema>;
export type TextElement = z.output<typeof textElementSchema>;
export type ImageElement = z.output<typeof imageElementSchema>;
export type CodeElement = z.output<typeof qrElementSchema> | z.output<typeof barcodeElementSchema>;
export type ShapeElement = z.output<typeof shapeElementSchema>;
export type Symbology = (typeof SYMBOLOGIES)[number];
