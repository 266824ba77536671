import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { type CardElement, colorSchema, elementSchema, fieldPathSchema, MAX_LENGTH_MM } from "./elements";

export const DESIGN_FORMAT = 1;
export const SIDE_NAMES = ["front", "back"] as const;
export const MAX_BLEED_MM = 10;
export const MAX_ELEMENTS = 200;

/** Long edge first. Their names are under `cards.sizes` in the catalogue. */
export const CARD_SIZES = {
  cr80: [85.6, 54],
  cr79: [83.9, 52.1],
  cr100: [98.5, 67],
  business_eu: [85, 55],
  business_us: [88.9, 50.8],
  badge_4x3: [101.6, 76.2],
  badge_6x4: [152.4, 101.6],
  a7: [105, 74],
  a6: [148, 105],
} as const;

export const sideNameSchema = z.enum(SIDE_NAMES);

export const sideSchema = z.object({
  /** An image or PDF file, stretched over the card. */
  background: idSchema.nullable().default(null),
  /** Of a PDF. When null, the back takes the second page of a PDF that has two. */
  background_page: z.number().int().min(1).max(2).nullable().default(null),
  /** Whether the artwork already includes the template's bleed. */
  background_bleeds: z.boolean().default(false),
  background_color: colorSchema.nullable().default(null),
  elements: z.array(elementSchema).max(MAX_ELEMENTS).default([]),
});

const cardLength = z.number().min(10).max(MAX_LENGTH_MM);

/** All that decides how a card looks. Fields are named by key in operations, and by id in the database. */
export const designSchema = z.object({
  format: z.literal(DESIGN_FORMAT).default(DESIGN_FORMAT),
  width_mm: cardLength,
  height_mm: cardLength,
  bleed_mm: z.number().min(0).max(MAX_BLEED_MM).default(0),
  /** A guide for the editor; it changes nothing that prints. */
  safe_mm: z.number().min(0).max(50).default(3),
  sides: z.object({ front: sideSchema, back: sideSchema.nullable().default(null) }),
  /** The fields that a card's public check page shows. */
  check_fields: z.array(fieldPathSchema).max(20).default([]),
  /** How long a card is valid, unless its batch gives a date. */
  valid_days: z.number().int().min(1).max(36_500).nullable().default(null),
  /** A date field that gives each card its own last valid day; it wins over `valid_days`. */
  expiry_field: fieldPathSchema.nullable().default(null),
});

export type SideName = (typeof SIDE_NAMES)[number];
export type CardSide = z.output<typeof sideSchema>;
export type Design = z.output<typeof designSchema>;
export type DesignInput = z.input<typeof designSchema>;

export function sidesOf({ sides }: Pick<Design, "sides">): [SideName, CardSide][] {
  return SIDE_NAMES.flatMap((name): [SideName, CardSide][] => (sides[name] ? [[name, sides[name]]] : []));
}

export function elementsOf(design: Pick<Design, "sides">): CardElement[] {
  return sidesOf(design).flatMap(([, side]) => side.elements);
}
