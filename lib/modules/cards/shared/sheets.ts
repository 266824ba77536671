import { z } from "zod";
import { type Design, MAX_BLEED_MM } from "./design";
import { MAX_LENGTH_MM } from "./elements";

export const PAPERS = {
  a4: [210, 297],
  letter: [215.9, 279.4],
  a3: [297, 420],
  sra3: [320, 450],
  tabloid: [279.4, 431.8],
} as const;

/** Pre-cut sheets, whose grid is fixed and centred. Their names are under `batches.stocks` in the catalogue. */
export const STOCKS = {
  a4_85x54_10: { paper: "a4", cell: [85, 54], columns: 2, rows: 5, gap: [10, 0] },
  a4_90x60_8: { paper: "a4", cell: [90, 60], columns: 2, rows: 4, gap: [0, 0] },
  a4_a6_4: { paper: "a4", cell: [105, 148], columns: 2, rows: 2, gap: [0, 0] },
  letter_3_5x2_10: { paper: "letter", cell: [88.9, 50.8], columns: 2, rows: 5, gap: [0, 0] },
  letter_4x3_6: { paper: "letter", cell: [101.6, 76.2], columns: 2, rows: 3, gap: [0, 0] },
} as const;

export type Paper = keyof typeof PAPERS;
export type Stock = keyof typeof STOCKS;

const pageLength = z.number().min(20).max(MAX_LENGTH_MM);
const space = z.number().min(0).max(MAX_LENGTH_MM);
const count = z.number().int().min(1).max(100);
const nudge = z.number().min(-20).max(20).default(0);

export const sheetSchema = z.object({
  /** A stock sets the paper and the grid, and takes no bleed or marks. */
  stock: z.enum(Object.keys(STOCKS) as Stock[]).optional(),
  paper: z.enum([...(Object.keys(PAPERS) as Paper[]), "custom"]).default("a4"),
  /** Of custom paper. */
  width_mm: pageLength.optional(),
  height_mm: pageLength.optional(),
  /** `auto` is whichever holds more cards. */
  orientation: z.enum(["auto", "portrait", "landscape"]).default("auto"),
  /** As many as fit, unless given. */
  columns: count.optional(),
  rows: count.optional(),
  /** Where the first card's corner lies; the grid is centred unless given. */
  left_mm: space.optional(),
  top_mm: space.optional(),
  /** Between cards, besides their bleed. */
  gap_x_mm: space.default(0),
  gap_y_mm: space.default(0),
  /** The template's, unless given. */
  bleed_mm: z.number().min(0).max(MAX_BLEED_MM).optional(),
  crop_marks: z.boolean().default(true),
  /** The first free place on the first sheet, counted along the rows from 1. */
  first_position: z.number().int().min(1).max(10_000).default(1),
  /** The edge that the printer turns the sheet over; `none` prints fronts alone. */
  duplex: z.enum(["long_edge", "short_edge", "none"]).default("long_edge"),
  /** Moves the backs right and down, as seen from the back. */
  offset_x_mm: nudge,
  offset_y_mm: nudge,
});

export type SheetOptions = z.output<typeof sheetSchema>;
export type CardSize = Pick<Design, "width_mm" | "height_mm" | "bleed_mm">;
