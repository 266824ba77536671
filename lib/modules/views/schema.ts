import { z } from "zod";
import { listScopeSchema, MAX_PER_PAGE } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";

export const LAYOUTS = ["table", "grid"] as const;
export const BREAKPOINTS = ["base", "sm", "md", "lg"] as const;
export const SUMMARY_KINDS = ["count", "sum", "average"] as const;
export const MAX_SAVED_VIEWS = 50;

const pageSizeSchema = z.number().int().min(1).max(MAX_PER_PAGE);
const columnCountSchema = z.number().int().min(1).max(8);

/** Whatever is left out comes from the next level: a view, then the workspace, then the app. */
export const gridSettingsSchema = z.object({
  columns: z.partialRecord(z.enum(BREAKPOINTS), columnCountSchema.optional()).optional(),
  /** In pixels. */
  gap: z.number().int().min(0).max(48).optional(),
  per_page: pageSizeSchema.optional(),
  page_sizes: z.array(pageSizeSchema).min(1).max(8).optional(),
});

const arrangement = {
  version: z.literal(1).default(1),
  layout: z.enum(LAYOUTS).optional(),
  /** Only the columns that the person switched, so that one added later starts as its list declares it. */
  columns: z.record(z.string().max(100), z.boolean()).optional(),
};

export const preferenceSchema = z.object({
  ...arrangement,
  /** The rows of figures under a table. */
  summaries: z.array(z.enum(SUMMARY_KINDS)).max(SUMMARY_KINDS.length).optional(),
  page_size: z.partialRecord(z.enum(LAYOUTS), pageSizeSchema).optional(),
});
export const viewStateSchema = listScopeSchema.extend(arrangement);

export const byListSchema = z.object({ list: z.string().min(1).max(200) });
export const viewNameSchema = z.string().trim().min(1).max(60);
export const savedViewSchema = z.object({ id: idSchema, name: z.string(), state: viewStateSchema });

export const listSetupSchema = z.object({
  views: z.array(savedViewSchema),
  preference: preferenceSchema,
  grid: gridSettingsSchema,
});

export type Layout = (typeof LAYOUTS)[number];
export type SummaryKind = (typeof SUMMARY_KINDS)[number];
export type Breakpoint = (typeof BREAKPOINTS)[number];
export type GridSettings = z.output<typeof gridSettingsSchema>;
export type Preference = z.output<typeof preferenceSchema>;
export type ViewState = z.output<typeof viewStateSchema>;
export type SavedView = z.output<typeof savedViewSchema>;
export type ListSetup = z.output<typeof listSetupSchema>;

export interface Grid {
  columns: Record<Breakpoint, number>;
  gap: number;
  per_page: number;
  page_sizes: number[];
}

export const APP_GRID: Grid = {
  columns: { base: 1, sm: 2, md: 3, lg: 4 },
  gap: 16,
  per_page: 12,
  page_sizes: [12, 24, 48, 96],
};

export function resolveGrid(view: GridSettings = {}, workspace: GridSettings = {}): Grid {
  const at = (width: Breakpoint): number =>
    view.columns?.[width] ?? workspace.columns?.[width] ?? APP_GRID.columns[width];
  const page_sizes = (view.page_sizes ?? workspace.page_sizes ?? APP_GRID.page_sizes).toSorted((a, b) => a - b);
  const wanted = view.per_page ?? workspace.per_page ?? APP_GRID.per_page;
  return {
    columns: { base: at("base"), sm: at("sm"), md: at("md"), lg: at("lg") },
    gap: view.gap ?? workspace.gap ?? APP_GRID.gap,
    per_page: page_sizes.includes(wanted) ? wanted : (page_sizes[0] ?? wanted),
    page_sizes,
  };
}
