import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { problem } from "@/lib/core/validation";
import { menuActionSchema } from "./action";
import { plainText, shaped } from "./text";

/** The widget's own words for each choice. */
export const CHOICES = {
  widget_mode: ["support-portal", "ticket-form"],
  position: ["bottom-end", "bottom-start", "top-end", "top-start"],
  default_language: ["en", "ar"],
  theme_mode: ["auto", "light", "dark"],
  display_mode: ["popover", "side-sheet", "bottom-sheet"],
  display_side: ["end", "start"],
  fab_icon: ["help", "chat"],
} as const;

export const PANELS = ["admin", "site"] as const;
export const AUTH_MODES = ["signed", "email", "sso"] as const;
export const MAX_ACTIONS = 20;
export const MAX_TRANSLATIONS = 200;

const length = shaped(/^(0|\d{1,4}(\.\d{1,3})?(px|r?em|%|[sdl]?v[wh]))$/, "support.errors.length");

function distinctBy<T>(name: keyof T & string): (items: T[], context: z.RefinementCtx) => void {
  return (items, context) => {
    for (const [index, item] of items.entries()) {
      if (items.findIndex((other) => other[name] === item[name]) === index) continue;
      context.addIssue({ code: "custom", path: [index, name], ...problem("support.errors.repeated") });
    }
  };
}

const translationSchema = z.object({
  key: shaped(/^[A-Za-z][\w.-]*$/, "support.errors.translation_key").min(1),
  text: localisedSchema(plainText(500).min(1)),
});

export const widgetOptionsSchema = z.object({
  enabled: z.boolean(),
  panels: z.array(z.enum(PANELS)).max(PANELS.length),
  widget_mode: z.enum(CHOICES.widget_mode),
  default_category: plainText(100),
  default_language: z.enum(CHOICES.default_language).describe("For a reader whose language the widget lacks."),
  theme_primary_color: shaped(/^#([\da-f]{3}|[\da-f]{6})$/i, "support.errors.color"),
  theme_mode: z.enum(CHOICES.theme_mode),
  theme_border_radius: length,
  theme_font_family: shaped(/^[\p{L}\p{N} ,_-]+$/u, "support.errors.font", 200),
  theme_z_index: z.int().min(0).max(2_147_483_647),
  theme_logo: shaped(/^https:\/\/[^/\s<>"'`\\()][^\s<>"'`\\()]*$/i, "support.errors.logo", 2000),
  theme_brand_name: plainText(100),
  theme_hide_branding: z.boolean(),
  position: z.enum(CHOICES.position),
  display_mode: z.enum(CHOICES.display_mode),
  display_side: z.enum(CHOICES.display_side),
  display_width: length,
  display_height: length,
  display_dismiss_on_backdrop: z.boolean(),
  hide_fab: z.boolean(),
  hide_display_mode_picker: z.boolean(),
  fab_icon: z.enum(CHOICES.fab_icon),
  auth_mode_when_signed: z.array(z.enum(AUTH_MODES)).min(1).max(AUTH_MODES.length),
  auth_mode_when_anonymous: z
    .array(z.enum(AUTH_MODES).exclude(["signed"]))
    .min(1)
    .max(2),
  translations: z.array(translationSchema).max(MAX_TRANSLATIONS).superRefine(distinctBy("key")),
  actions: z.array(menuActionSchema).max(MAX_ACTIONS).superRefine(distinctBy("id")),
});

export type WidgetOptions = z.output<typeof widgetOptionsSchema>;

export const apiKeySchema = shaped(/^rqd_(pk|ws)_[\w.-]+$/, "support.errors.api_key", 300);
export const signingSecretSchema = z.string().trim().max(1000);

export const widgetChangeSchema = widgetOptionsSchema.partial().extend({
  api_key: apiKeySchema.nullish().describe("Replaces the stored one. Null removes it, and empty keeps it."),
  signing_secret: signingSecretSchema.nullish().describe("The same."),
  revision: z.int().optional().describe("As it was read. The change is refused if someone has saved since."),
});

const sourceSchema = z.enum(["workspace", "operator", "none"]);

export const widgetSettingsSchema = z.object({
  options: widgetOptionsSchema,
  defaults: widgetOptionsSchema,
  revision: z.number(),
  /** Whose is in use. Neither is ever returned. */
  api_key_source: sourceSchema,
  signing_secret_source: sourceSchema,
  /** These four are the operator's. */
  script_url: z.string().nullable(),
  api_url: z.string().nullable(),
  allowed_globals: z.array(z.string()),
  missing_settings: z.array(z.string()),
});

export type WidgetChange = z.input<typeof widgetChangeSchema>;
export type WidgetSettings = z.output<typeof widgetSettingsSchema>;
