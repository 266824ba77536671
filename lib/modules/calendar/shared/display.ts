import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { problem } from "@/lib/core/validation";

export const VIEWS = ["month", "week", "agenda"] as const;
export const SLOT_MINUTES = [10, 15, 20, 30, 60] as const;
/** Each is the custom property `--calendar-NAME`, with dashes. */
export const THEME_COLORS = [
  "primary",
  "event",
  "today",
  "surface",
  "surface_alt",
  "popover",
  "border",
  "text",
  "text_muted",
] as const;

export type View = (typeof VIEWS)[number];
export type ThemeColor = (typeof THEME_COLORS)[number];

// Narrow enough that a value can neither end its declaration nor load anything.
const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/-]+\))$/i;
const FONT_NAME = String.raw`\s*([\p{L}\d -]+|"[\p{L}\d -]+"|'[\p{L}\d -]+')`;
const FONT = new RegExp(`^${FONT_NAME}$`, "u");

export const colorSchema = z
  .string()
  .trim()
  .max(60)
  .refine((text) => COLOR.test(text), problem("calendar.errors.color"));

const colors = Object.fromEntries(THEME_COLORS.map((name) => [name, colorSchema]));

const themeSchema = z
  .object({
    ...(colors as Record<ThemeColor, typeof colorSchema>),
    /** In pixels. */
    radius: z.number().int().min(0).max(24),
    font: z
      .string()
      .trim()
      .max(200)
      .refine((text) => text.split(",").every((name) => FONT.test(name.trim())), problem("calendar.errors.font")),
  })
  .partial();

export const displaySchema = z.object({
  views: z.array(z.enum(VIEWS)).min(1).max(VIEWS.length),
  default_view: z.enum(VIEWS),
  /** 0 is Sunday. */
  first_weekday: z.number().int().min(0).max(6),
  start_hour: z.number().int().min(0).max(23),
  end_hour: z.number().int().min(1).max(24),
  slot_minutes: z.literal(SLOT_MINUTES),
  chips_per_day: z.number().int().min(1).max(10),
  show_categories: z.boolean(),
  /** Where a chosen event is shown. With `none`, only the DOM event is fired. */
  details: z.enum(["popover", "panel", "none"]),
  /** Empty for the catalogue's words. */
  link_label: localisedSchema(z.string().trim().max(60)),
  /** For public pages; the admin follows the person's own choice. */
  scheme: z.enum(["auto", "light", "dark"]),
  theme: themeSchema,
});

/** What a workspace changes of the defaults, or a calendar of its workspace's. */
export const displayChangesSchema = displaySchema.partial();

export type Theme = z.output<typeof themeSchema>;
export type Display = z.output<typeof displaySchema>;
export type DisplayChanges = z.output<typeof displayChangesSchema>;

export const DEFAULT_DISPLAY: Display = {
  views: [...VIEWS],
  default_view: "month",
  first_weekday: 1,
  start_hour: 7,
  end_hour: 21,
  slot_minutes: 30,
  chips_per_day: 3,
  show_categories: true,
  details: "popover",
  link_label: "",
  scheme: "auto",
  theme: {},
};

/** Later layers win. They are saved apart, so what they disagree on is settled here and never refused. */
export function resolveDisplay(...layers: DisplayChanges[]): Display {
  const display = layers.reduce<Display>(
    (under, layer) => ({ ...under, ...layer, theme: { ...under.theme, ...layer.theme } }),
    DEFAULT_DISPLAY,
  );
  const views = VIEWS.filter((view) => display.views.includes(view));
  return {
    ...display,
    views,
    default_view: views.includes(display.default_view) ? display.default_view : (views[0] ?? "month"),
    end_hour: Math.max(display.end_hour, display.start_hour + 1),
  };
}

/** The theme as CSS custom properties. */
export function themeProperties(theme: Theme): Record<string, string> {
  return Object.fromEntries(
    Object.entries(theme)
      .filter(([, value]) => value !== undefined && value !== "")
      .map(([name, value]) => [`--calendar-${name.replace("_", "-")}`, name === "radius" ? `${value}px` : `${value}`]),
  );
}
