import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Box } from "./drawing";
import { type CardSize, PAPERS, type SheetOptions, type Stock, STOCKS } from "./sheets";

/** Where cards lie on a sheet, in millimetres. */
export interface SheetPlan {
  width: number;
  height: number;
  bleed: number;
  cropMarks: boolean;
  /** Each card's trimmed box, along the rows. */
  slots: Box[];
  /** Whether cards are given a quarter turn clockwise to fit a stock. */
  turned: boolean;
}

/** What an office printer leaves blank. */
const MARGIN_MM = 5;
/** A card may be this much larger than a stock's cell, and is then trimmed by it: CR80 on 85 mm stock. */
const STOCK_TOLERANCE_MM = 1;
const EPSILON = 1e-6;

interface Axis {
  starts: number[];
  size: number;
}

function axis(page: number, size: number, gap: number, bleed: number, count?: number, start?: number): Axis {
  const pitch = size + gap + 2 * bleed;
  const room = page - MARGIN_MM - bleed - (start ?? MARGIN_MM + bleed);
  const cards = count ?? Math.max(1, Math.floor((room - size + EPSILON) / pitch) + 1);
  const span = (cards - 1) * pitch + size;
  const first = start ?? (page - span) / 2;
  const fits = first >= -EPSILON && first + span <= page + EPSILON;
  return { starts: fits ? Array.from({ length: cards }, (_, index) => first + index * pitch) : [], size };
}

function slotsOf(across: Axis, down: Axis): Box[] {
  return down.starts.flatMap((y) => across.starts.map((x) => ({ x, y, width: across.size, height: down.size })));
}

function planStock(card: CardSize, name: Stock): SheetPlan {
  const { paper, cell, columns, rows, gap } = STOCKS[name];
  const [width, height] = PAPERS[paper];
  const holds = (across: number, down: number): boolean =>
    across <= cell[0] + STOCK_TOLERANCE_MM && down <= cell[1] + STOCK_TOLERANCE_MM;
  const turned = !holds(card.width_mm, card.height_mm);
  if (turned && !holds(card.height_mm, card.width_mm)) {
    throw invalidField("sheet.stock", msg("batches.errors.stock_too_small", { width: cell[0], height: cell[1] }));
  }
  const slots = slotsOf(axis(width, cell[0], gap[0], 0, columns), axis(height, cell[1], gap[1], 0, rows));
  return { width, height, bleed: 0, cropMarks: false, slots, turned };
}

function planGrid(card: CardSize, options: SheetOptions): SheetPlan {
  const { paper, orientation } = options;
  const [across, down] = paper === "custom" ? [options.width_mm, options.height_mm] : PAPERS[paper];
  if (!across || !down) throw invalidField("sheet.width_mm", msg("batches.errors.paper_size"));
  const bleed = options.bleed_mm ?? card.bleed_mm;
  const plan = (width: number, height: number): SheetPlan => {
    const slots = slotsOf(
      axis(width, card.width_mm, options.gap_x_mm, bleed, options.columns, options.left_mm),
      axis(height, card.height_mm, options.gap_y_mm, bleed, options.rows, options.top_mm),
    );
    return { width, height, bleed, cropMarks: options.crop_marks, slots, turned: false };
  };
  const [upright, sideways] = [plan(across, down), plan(down, across)];
  if (paper === "custom" || orientation === "portrait") return upright;
  return orientation === "landscape" || sideways.slots.length > upright.slots.length ? sideways : upright;
}

/** Refuses a grid that does not fit its paper. Cards are never scaled. */
export function planSheet(card: CardSize, options: SheetOptions): SheetPlan {
  const plan = options.stock ? planStock(card, options.stock) : planGrid(card, options);
  if (!plan.slots.length) throw invalidField("sheet.paper", msg("batches.errors.grid_too_large"));
  if (options.first_position > plan.slots.length) {
    throw invalidField("sheet.first_position", msg("batches.errors.first_position", { count: plan.slots.length }));
  }
  return plan;
}

/** Whether the sheet turns like the page of a book, rather than like that of a wall calendar. */
function turnsSideways({ width, height }: SheetPlan, { duplex }: SheetOptions): boolean {
  return (duplex === "long_edge") === height >= width;
}

/** The place on the back of the sheet that lies behind a slot. */
export function slotBehind(plan: SheetPlan, options: SheetOptions, slot: Box): Box {
  const sideways = turnsSideways(plan, options);
  return {
    ...slot,
    x: (sideways ? plan.width - slot.x - slot.width : slot.x) + options.offset_x_mm,
    y: (sideways ? slot.y : plan.height - slot.y - slot.height) + options.offset_y_mm,
  };
}

/** Degrees clockwise for each side, such that the cut card's back is upright when it is turned over like a page. */
export function sideAngles(plan: SheetPlan, options: SheetOptions): { front: number; back: number } {
  const front = plan.turned ? 90 : 0;
  return { front, back: ((turnsSideways(plan, options) ? 360 : 180) - front) % 360 };
}
